package org.rhythmscape.runtime.catalogue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Service;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.Sha256;

/**
 * Finds the services of bundles that are plain jars on the class path, with no OSGi running. What
 * would not come out as under OSGi is left out and named.
 */
public final class ClassPathCatalogue {
  private ClassPathCatalogue() {}

  /** Returns the catalogue of the class path, with further services as a plugin's. */
  public static Catalogue load(Service... more) {
    ClassLoader loader = ClassPathCatalogue.class.getClassLoader();
    List<Catalogue.Found> found = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    try {
      List<PlainBundle> bundles = new ArrayList<>();
      for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
        bundles.add(PlainBundle.of(manifest));
      }
      // The product's ids win over a plugin's.
      bundles.sort(Comparator.comparing(bundle -> !bundle.isOwn()));
      for (PlainBundle bundle : bundles.stream().filter(PlainBundle::mayOfferServices).toList()) {
        Origin origin = origin(bundle);
        Optional<String> obstacle =
            bundle.isOwn() ? Optional.empty() : bundle.obstacle(bundles, loader);
        if (obstacle.isPresent()) {
          problems.add(
              Problem.of(Problem.Kind.PLUGIN, obstacle.get())
                  .in("the plugin " + origin.inWords() + " is left out"));
        } else {
          make(bundle, loader, cause -> problems.add(Catalogue.partlyLeftOut(origin, cause)))
              .forEach(service -> found.add(new Catalogue.Found(service, origin)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }

    for (Service service : more) {
      String name = service.getClass().getName();
      found.add(new Catalogue.Found(service, new Origin(name, "0", "", Sha256.of(name), "")));
    }
    return new Catalogue(
        found,
        found.stream().map(Catalogue.Found::origin).filter(Origin::isPlugin).distinct().toList(),
        problems);
  }

  private static List<Service> make(
      PlainBundle bundle, ClassLoader loader, Consumer<String> failures) throws IOException {
    List<Service> services = new ArrayList<>();
    for (String file : bundle.components()) {
      try {
        PlainComponent component = new PlainComponent(bundle.read(file));
        if (component.isService()) {
          services.add(component.make(loader));
        }
      } catch (InputException e) {
        failures.accept(file + " is not made: " + e.getMessage());
      } catch (IOException | ReflectiveOperationException | LinkageError | ClassCastException e) {
        failures.accept(
            file
                + " failed with "
                + PluginFault.describe(Objects.requireNonNullElse(e.getCause(), e)));
      }
    }
    return services;
  }

  private static Origin origin(PlainBundle plain) throws IOException {
    String bundle = plain.name();
    String version = plain.version();
    if (plain.isOwn()) {
      System.setProperty("rhythmscape.version", version);
      return Origin.builtIn(bundle, version);
    }
    Optional<JarURLConnection> jar = plain.jar();
    if (jar.isEmpty()) {
      // A folder of classes changes with each compilation, so nothing cached may be trusted.
      return new Origin(bundle, version, "", Sha256.of(bundle), UUID.randomUUID().toString());
    }
    try (InputStream in = jar.get().getJarFileURL().openStream()) {
      return new Origin(bundle, version, "", Sha256.of(in.readAllBytes()), classPathState());
    }
  }

  /** On a flat class path a plugin can reach every jar. */
  private static String classPathState() {
    StringJoiner state = new StringJoiner("\n");
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator)) {
      File jar = new File(entry);
      if (jar.isFile()) {
        state.add(jar.getName() + " " + jar.length() + " " + jar.lastModified());
      }
    }
    return Sha256.of(state.toString());
  }
}
