package dev.roost.cli;

import io.quarkus.bootstrap.logging.InitialConfigurator;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.Level;

/** Libraries' logs in commands that never start Quarkus, whose launcher would otherwise print them all at exit. */
final class QuietLogs {
    private QuietLogs() {}

    static void install() {
        if (!InitialConfigurator.DELAYED_HANDLER.isActivated()) {
            Handler errorsOnly = new ConsoleHandler();
            errorsOnly.setLevel(Level.SEVERE);
            InitialConfigurator.DELAYED_HANDLER.setHandlers(new Handler[] {errorsOnly});
        }
    }
}
