package org.curvedesk;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.OptionalInt;
import org.curvedesk.cli.Cli;
import org.curvedesk.cli.ConsoleText;
import org.curvedesk.desktop.shell.ClassData;
import org.curvedesk.desktop.shell.Desktop;

/** The jar's entry point: a command, or else the window. It is no JavaFX class, so that it starts from the class path. */
public final class CurveDesk {
    private CurveDesk() {}

    public static void main(String[] args) {
        // Charts are drawn on JavaFX canvases and into images; AWT never needs a display of its own.
        System.setProperty("java.awt.headless", "true");
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        if (Cli.isCommand(args)) {
            System.exit(Cli.run(
                    args,
                    ConsoleText.of(new FileOutputStream(FileDescriptor.out), "stdout"),
                    ConsoleText.of(System.err, "stderr")));
        }
        OptionalInt relaunched = ClassData.relaunch(CurveDesk.class.getName(), args);
        System.exit(relaunched.isPresent() ? relaunched.getAsInt() : Desktop.launch(args));
    }
}
