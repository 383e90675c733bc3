package org.thalweg.library.plain;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.operation.Operation;
import org.thalweg.io.FormatReader;
import org.thalweg.io.FormatWriter;

/**
 * The Declarative Services components that a bundle's manifest names.
 *
 * @param needsFramework whether anything in it needs more than a constructor call: an activator,
 *     nested jars, or a component with references, a life cycle or a configuration
 */
public record BundleJar(Path path, List<Declaration> components, boolean needsFramework) {
  /** A component's class, and the interfaces that it is registered under. */
  public record Declaration(String implementation, Set<String> services) {}

  private static final Set<String> KINDS =
      Set.of(
          Algorithm.class.getName(),
          Operation.class.getName(),
          Analysis.class.getName(),
          FormatReader.class.getName(),
          FormatWriter.class.getName());
  private static final Set<String> LIFE_CYCLE =
      Set.of("activate", "deactivate", "init", "factory", "enabled", "configuration-policy");

  public static Optional<BundleJar> read(Path path, Consumer<String> warn) {
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      boolean needsFramework =
          headers.getValue("Bundle-Activator") != null
              || !Objects.requireNonNullElse(headers.getValue("Bundle-ClassPath"), ".")
                  .strip()
                  .equals(".");
      List<Declaration> components = new ArrayList<>();
      for (String pattern :
          Objects.requireNonNullElse(headers.getValue("Service-Component"), "").split(",")) {
        String regex =
            Stream.of(pattern.strip().replaceAll("^\"|\"$", "").split("\\*", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("[^/]*"));
        for (JarEntry entry :
            jar.stream()
                .filter(Predicate.not(JarEntry::isDirectory))
                .filter(e -> e.getName().endsWith(".xml") && e.getName().matches(regex))
                .toList()) {
          try (InputStream xml = jar.getInputStream(entry)) {
            needsFramework |= readComponents(xml, components);
          }
        }
      }
      return Optional.of(new BundleJar(path, components, needsFramework));
    } catch (IOException | XMLStreamException e) {
      warn.accept(path + " is not a readable bundle, and is left out: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Builds its operations, algorithms, analyses and formats by their constructors. */
  public List<Object> services(ClassLoader loader, Consumer<String> warn) {
    List<Object> services = new ArrayList<>();
    for (Declaration component : components) {
      if (!Collections.disjoint(component.services(), KINDS)) {
        try {
          services.add(loader.loadClass(component.implementation()).getConstructor().newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
          warn.accept(
              "%s of %s could not be started, and is left out: %s"
                  .formatted(
                      component.implementation(),
                      path,
                      e instanceof InvocationTargetException ? e.getCause() : e));
        }
      }
    }
    return services;
  }

  /** Returns whether any of them needs the framework. */
  private static boolean readComponents(InputStream xml, List<Declaration> components)
      throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader reader = factory.createXMLStreamReader(xml);
    boolean needsFramework = false;
    String implementation = "";
    Set<String> services = new HashSet<>();
    while (reader.hasNext()) {
      reader.next();
      if (reader.isStartElement()) {
        switch (reader.getLocalName()) {
          case "component" ->
              needsFramework |=
                  LIFE_CYCLE.stream()
                      .anyMatch(name -> reader.getAttributeValue(null, name) != null);
          case "reference" -> needsFramework = true;
          case "implementation" ->
              implementation = String.valueOf(reader.getAttributeValue(null, "class"));
          case "provide" -> services.add(reader.getAttributeValue(null, "interface"));
          default -> {}
        }
      } else if (reader.isEndElement() && reader.getLocalName().equals("component")) {
        components.add(new Declaration(implementation, Set.copyOf(services)));
        services.clear();
      }
    }
    return needsFramework;
  }
}
