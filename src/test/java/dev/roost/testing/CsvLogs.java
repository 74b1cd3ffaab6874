package dev.roost.testing;

import java.time.ZoneOffset;
import java.util.Locale;

/** A made-up flight under the headings and in the units of each app's CSV log. */
public enum CsvLogs {
    DJI_METRIC(
            "dji",
            "CUSTOM.updateTime,OSD.latitude,OSD.longitude,OSD.height [m],OSD.altitude [m],OSD.groundOrSky,OSD.flyTime [s],HOME.latitude,APP_TIP.tip",
            "%6$tY/%6$tm/%6$td %6$tT.%6$tL,%1$.6f,%2$.6f,%3$.1f,400,%7$s,%5$.1f,1.5,\"Take off, \"\"now"),
    DJI_FEET(
            "dji",
            "sep=,\nCUSTOM.date [local],CUSTOM.updateTime [local],OSD.flyTime,OSD.flyTime [s],OSD.latitude,OSD.longitude,OSD.height [ft],OSD.isOnGround",
            "3/1/2027,%6$tl:%6$tM:%6$tS.00 %6$Tp,0m 0.0s,%5$.1f,%1$.6f,%2$.6f,%4$.1f,%8$B"),
    AIRDATA(
            "airdata",
            "time(millisecond),datetime(utc),latitude,longitude,height_above_takeoff(feet),altitude_above_seaLevel(feet), xSpeed(mph),altitude(feet),flycState",
            "%9$d,%6$tF %6$tT,%1$.7f,%2$.7f,%4$.2f,1300,0,1300,P-GPS"),
    LITCHI(
            "litchi",
            "latitude,longitude,altitude(m),ultrasonicHeight(m),time(millisecond),datetime(utc),datetime(local),home_latitude,isflying",
            "%1$.7f,%2$.7f,%3$.1f,0,%9$d,%6$tF %6$tT.%6$tL,2027-03-01 03:00:00.000,1.5,%10$d");

    public final String format;
    private final String header;
    private final String row;

    CsvLogs(String format, String header, String row) {
        this.format = format;
        this.header = header;
        this.row = row;
    }

    public String of(MadeUpFlight flight) {
        return header + "\n"
                + flight.rows(one -> String.format(
                        Locale.ROOT,
                        row,
                        one.at().y(),
                        one.at().x(),
                        one.heightM(),
                        one.heightM() / 0.3048,
                        one.timeS(),
                        MadeUpFlight.timeOf(one).atOffset(ZoneOffset.UTC),
                        one.isFlying() ? "Sky" : "Ground",
                        !one.isFlying(),
                        Math.round(one.timeS() * 1000),
                        one.isFlying() ? 1 : 0));
    }
}
