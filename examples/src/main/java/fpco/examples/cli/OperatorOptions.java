package fpco.examples.cli;

import fpco.api.SolverConfig;
import fpco.examples.files.FileFaults;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import picocli.CommandLine.Option;

/** The options that bring in a user's own operators. */
final class OperatorOptions {
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "A jar, or a directory of classes, that offers operators. May be repeated.")
    List<Path> plugins = new ArrayList<>();

    @Option(
            names = "--operator",
            paramLabel = "NAME",
            description = "An operator to use, by the name that its plugin gives it. May be repeated.")
    List<String> names = new ArrayList<>();

    /** The caller closes the loader when the last solve has ended, since operators load classes as they run. */
    URLClassLoader openPlugins(Terminal terminal) {
        if (!plugins.isEmpty() && names.isEmpty()) {
            terminal.warning("--plugin has no effect until --operator names one of its operators.");
        }
        URL[] locations = plugins.stream().map(OperatorOptions::locate).toArray(URL[]::new);
        return new URLClassLoader(locations, OperatorOptions.class.getClassLoader());
    }

    SolverConfig.Builder addTo(SolverConfig.Builder config, ClassLoader loader) {
        names.forEach(name -> config.operator(name, loader));
        return config;
    }

    /** A class loader skips a missing or broken jar in silence, so each is opened here first. */
    private static URL locate(Path plugin) {
        try {
            if (!Files.isDirectory(plugin)) {
                new JarFile(plugin.toFile()).close();
            }
            return plugin.toUri().toURL();
        } catch (ZipException e) {
            throw FileFaults.refusal(
                    plugin.toString(), "this is no jar file. Give --plugin the jar of your operators.");
        } catch (IOException e) {
            throw FileFaults.unreadable(plugin, e);
        }
    }
}
