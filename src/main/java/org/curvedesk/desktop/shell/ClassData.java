package org.curvedesk.desktop.shell;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.curvedesk.desktop.state.Home;

/**
 * Starts the window in a second Java that maps its classes from an archive, which halves the launch. A jar cannot ask for
 * one itself. The first launch lists the classes that it loads, and the archive is made from that list in the user's folder.
 */
public final class ClassData {
    /** "off" starts the window in this process. */
    private static final String SWITCH = "curvedesk.classData";

    private static final String CHILD = "child";
    private static final String PREFIX = "classes-";
    /** By then the first pages have been seen. */
    private static final long LISTING_SECONDS = 40;

    /** Linux ignores Java's priorities unless told. With these, the window's threads come before the compilers, and those before the jobs. */
    private static final List<String> LINUX = List.of(
            "-XX:ThreadPriorityPolicy=1",
            "-XX:-PrintWarnings",
            "-XX:CompilerThreadPriority=6",
            "-XX:JavaPriority1_To_OSPriority=10");

    /**
     * A small young generation keeps collections short while paths are stored. The optimising compiler starts late, or it
     * would take half of a launch for code that is no longer hot when it is done.
     */
    static final List<String> TUNING = List.of(
            "-XX:MaxNewSize=32m",
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=6000",
            "-XX:Tier4CompileThreshold=300000",
            "-XX:Tier4BackEdgeThreshold=400000");

    /** With these options the user has chosen the class data, or watches this very process. */
    private static final List<String> OWN_PROCESS = List.of(
            "-Xshare",
            "-XX:SharedArchive",
            "-XX:DumpLoadedClassList",
            "-XX:ArchiveClasses",
            "-agent",
            "-javaagent",
            "-Xrunjdwp",
            "--module-path");

    private final String java;
    private final List<String> jars = new ArrayList<>();
    private final List<String> folders = new ArrayList<>();
    private final Path archive;

    private ClassData(String java, Path home) {
        this.java = java;
        StringBuilder identity = new StringBuilder(java).append(System.getProperty("java.vm.version"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            File file = new File(entry).getAbsoluteFile();
            if (file.isFile()) {
                jars.add(file.getPath());
                identity.append(file).append(file.length()).append(file.lastModified());
            } else {
                folders.add(file.getPath());
            }
        }
        archive = home.resolve(
                PREFIX.concat(Integer.toHexString(identity.toString().hashCode()))
                        .concat(".jsa"));
    }

    /** The exit code of the window's process; empty if the window is to open in this one. */
    public static OptionalInt relaunch(String mainClass, String[] args) {
        if (CHILD.equals(System.getProperty(SWITCH))) {
            endWithParent();
        }
        String java = ProcessHandle.current().info().command().orElse("");
        if (System.getProperty(SWITCH) != null || !new File(java).getName().startsWith("java")) {
            return OptionalInt.empty();
        }
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
        if (!suits(options)) {
            return OptionalInt.empty();
        }
        try {
            ClassData data = new ClassData(java, Files.createDirectories(Home.folder()));
            return data.jars.isEmpty() ? OptionalInt.empty() : OptionalInt.of(data.run(options, mainClass, args));
        } catch (IOException e) {
            return OptionalInt.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return OptionalInt.of(1);
        }
    }

    /** Whether a second Java can be given these options. */
    static boolean suits(List<String> options) {
        for (String option : options) {
            for (String own : OWN_PROCESS) {
                if (option.startsWith(own)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whoever kills the process that they started means the window too. */
    private static void endWithParent() {
        Thread watch = new Thread(
                () -> ProcessHandle.current().parent().ifPresent(parent -> {
                    while (parent.isAlive()) {
                        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(250));
                    }
                    Runtime.getRuntime().halt(1);
                }),
                "curvedesk-parent");
        watch.setDaemon(true);
        watch.start();
    }

    private int run(List<String> options, String mainClass, String[] args) throws IOException, InterruptedException {
        boolean ready = Files.exists(archive);
        Path list = own(".list");
        List<String> path = new ArrayList<>(jars); // an archive holds no folder, and must match the path's beginning
        path.addAll(folders);
        List<String> command = new ArrayList<>(
                List.of(java, "-XX:+IgnoreUnrecognizedVMOptions", "-Xlog:disable", "-D" + SWITCH + "=" + CHILD));
        command.add(
                ready
                        ? "-XX:SharedArchiveFile=".concat(archive.toString())
                        : "-XX:DumpLoadedClassList=".concat(list.toString()));
        if (System.getProperty("os.name").equals("Linux")) {
            command.addAll(LINUX);
        }
        command.addAll(TUNING);
        command.addAll(options);
        command.addAll(List.of("-cp", String.join(File.pathSeparator, path), mainClass));
        command.addAll(List.of(args));
        Process window = new ProcessBuilder(command).inheritIO().start();
        if (!ready) {
            if (!window.waitFor(LISTING_SECONDS, TimeUnit.SECONDS) || window.exitValue() == 0) {
                dump(list);
            }
            list.toFile().delete();
        }
        return window.waitFor();
    }

    /** A file of this process, since several may start at once. */
    private Path own(String ending) {
        return Path.of(archive.toString()
                .concat(".")
                .concat(Long.toString(ProcessHandle.current().pid()))
                .concat(ending));
    }

    /** The archive appears whole or not at all, and those of other builds go. */
    private void dump(Path list) throws InterruptedException {
        try {
            String loaded = Files.readString(list, StandardCharsets.ISO_8859_1);
            String whole = loaded.substring(0, loaded.lastIndexOf('\n') + 1);
            if (!dumped(whole)) {
                dumped(whole.replaceAll("(?m)^@lambda.*\\R", "")); // some releases of Java 17 fail on lambdas
            }
            try (DirectoryStream<Path> all = Files.newDirectoryStream(archive.getParent(), PREFIX + "*")) {
                for (Path file : all) {
                    if (!file.equals(archive) && file.toFile().setWritable(true)) {
                        file.toFile().delete(); // one that is in use stays until next time
                    }
                }
            }
        } catch (IOException e) {
            Logger.getLogger(ClassData.class.getName())
                    .log(Level.INFO, "No class data were kept, so the next launch is as slow", e);
        }
    }

    private boolean dumped(String classes) throws IOException, InterruptedException {
        Path part = own(".part");
        Path lines = Files.writeString(own(".lines"), classes, StandardCharsets.ISO_8859_1);
        Process dump = new ProcessBuilder(
                        java,
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + lines,
                        "-XX:SharedArchiveFile=" + part,
                        "-XX:ErrorFile=" + own(".log"),
                        "-cp",
                        String.join(File.pathSeparator, jars))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (dump.waitFor() != 0) {
            return false;
        }
        Files.move(part, archive, StandardCopyOption.ATOMIC_MOVE);
        return true;
    }
}
