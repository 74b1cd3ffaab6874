// A fleet as its form holds it, and what follows from it. Nothing here touches the page.

/** @import { Fleet } from '../lib/types.js' */
import { arduCopterAt, DEFAULT_HEIGHTS } from "./presets.js";

/** @typedef {Record<string, number | undefined>} Figures by field name, in the units that crews use */

/**
 * The figures that belong to the drone, and not to the mission or its truck. A fleet in level flight gets the rates
 * that real flight would start from.
 *
 * @type {(fleet: Omit<Fleet, 'drones'>) => Figures}
 */
export function droneFigures(fleet) {
  const flight = fleet.flight ?? arduCopterAt(fleet.droneSpeedMps);
  return {
    speedMps: fleet.droneSpeedMps,
    batteryMin: fleet.rangeM / fleet.droneSpeedMps / 60,
    reservePercent: (fleet.reserve ?? 0) * 100,
    swapS: fleet.swapS ?? 0,
    setUpMin: (fleet.setUpS ?? 0) / 60,
    climbMps: flight.climbMps,
    descentMps: flight.descentMps,
    launchS: flight.launchS ?? 0,
    landS: flight.landS ?? 0,
    brakeS: flight.brakeS ?? 0,
    maxAboveLaunchM: flight.maxAboveLaunchM,
    maxBelowLaunchM: flight.maxBelowLaunchM,
  };
}

/** @type {(fleet: Omit<Fleet, 'drones'>) => Figures} */
export const limitFigures = ({ maxRadiusM, maxWaypoints, spacingS = 0 }) => ({
  radiusKm: maxRadiusM && maxRadiusM / 1000,
  maxWaypoints,
  spacingS,
});

/** @type {(fleet: Fleet) => Figures} */
export const figuresOf = (fleet) => ({
  ...droneFigures(fleet),
  ...limitFigures(fleet),
  drones: fleet.drones,
  truckKmh: fleet.truckSpeedMps && fleet.truckSpeedMps * 3.6,
  clearanceM: fleet.flight?.clearanceM ?? DEFAULT_HEIGHTS.clearanceM,
  ceilingM: fleet.flight?.ceilingM ?? DEFAULT_HEIGHTS.ceilingM,
});

/**
 * The fleet with these figures. Whatever else it holds is kept.
 *
 * @type {(fleet: Fleet, figures: Figures, isRealFlight: boolean) => Fleet}
 */
export function withFigures(fleet, figures, isRealFlight) {
  /** @type {(name: string, factor?: number) => number} */
  const figure = (name, factor = 1) => Number(((figures[name] ?? 0) * factor).toPrecision(12));
  const flight = {
    ...fleet.flight,
    climbMps: figure("climbMps"),
    descentMps: figure("descentMps"),
    launchS: figure("launchS"),
    landS: figure("landS"),
    brakeS: figure("brakeS"),
    clearanceM: figure("clearanceM"),
    ceilingM: figure("ceilingM"),
    maxAboveLaunchM: figures.maxAboveLaunchM,
    maxBelowLaunchM: figures.maxBelowLaunchM,
  };
  return {
    ...fleet,
    drones: figure("drones"),
    droneSpeedMps: figure("speedMps"),
    rangeM: figure("batteryMin", 60 * (figures.speedMps ?? 0)),
    reserve: figure("reservePercent", 1 / 100),
    swapS: figure("swapS"),
    setUpS: figure("setUpMin", 60),
    maxRadiusM: figure("radiusKm", 1000) || undefined,
    truckSpeedMps: figure("truckKmh", 1 / 3.6) || undefined,
    maxWaypoints: figures.maxWaypoints,
    spacingS: figure("spacingS"),
    flight: isRealFlight ? flight : undefined,
  };
}

/**
 * The seconds in the air that a sortie may plan on.
 *
 * @param {Fleet} fleet
 */
export const enduranceS = (fleet) => (fleet.rangeM / fleet.droneSpeedMps) * (1 - (fleet.reserve ?? 0));

/** @param {Fleet} fleet */
export const reachM = (fleet) => Math.min(fleet.maxRadiusM ?? Infinity, (enduranceS(fleet) * fleet.droneSpeedMps) / 2);
