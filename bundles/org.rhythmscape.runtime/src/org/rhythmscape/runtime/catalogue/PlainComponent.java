package org.rhythmscape.runtime.catalogue;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Service;

/**
 * A Declarative Services component that is made without OSGi. Only what is known to come out as
 * under Equinox is made; all else is refused, as a half-made service would give wrong numbers.
 */
final class PlainComponent {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern ELEMENT = Pattern.compile("<(?:[\\w-]+:)?([A-Za-z][\\w-]*)([^>]*)>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([\\w:-]+)\\s*=\\s*([\"'])(.*?)\\2", Pattern.DOTALL);

  /** Properties reach a component only through parameters, which are refused. */
  private static final Set<String> HARMLESS_ELEMENTS =
      Set.of("component", "service", "provide", "implementation", "property", "properties");

  private final Map<String, Map<String, String>> attributesByElement = new TreeMap<>();
  private final Set<String> provided = new HashSet<>();

  PlainComponent(String xml) {
    Matcher element = ELEMENT.matcher(COMMENT.matcher(xml).replaceAll(""));
    while (element.find()) {
      Map<String, String> attributes = new HashMap<>();
      Matcher attribute = ATTRIBUTE.matcher(element.group(2));
      while (attribute.find()) {
        attributes.put(attribute.group(1), attribute.group(3));
      }
      if ("provide".equals(element.group(1))) {
        provided.add(attributes.getOrDefault("interface", ""));
      }
      if (attributesByElement.containsKey(element.group(1))
          && "component".equals(element.group(1))) {
        attributesByElement.put("second component", attributes);
      }
      attributesByElement.put(element.group(1), attributes);
    }
  }

  /** Tells whether Equinox would offer it to the catalogue. */
  boolean isService() {
    return !"false".equals(attribute("component", "enabled", "true"))
        && Catalogue.KINDS.stream().map(Class::getName).anyMatch(provided::contains);
  }

  Service make(ClassLoader loader) throws ReflectiveOperationException, InputException {
    requirePlain();
    Class<?> type = Class.forName(attribute("implementation", "class", ""), false, loader);
    Optional<Method> activator = activator(type);
    Service service = type.asSubclass(Service.class).getConstructor().newInstance();
    if (activator.isPresent()) {
      activator.get().setAccessible(true);
      activator.get().invoke(service);
    }
    return service;
  }

  private void requirePlain() throws InputException {
    for (String element : attributesByElement.keySet()) {
      if (!HARMLESS_ELEMENTS.contains(element)) {
        throw refusal("it declares a " + element);
      }
    }
    if (!"0".equals(attribute("component", "init", "0"))
        || !attribute("component", "activation-fields", "").isEmpty()) {
      throw refusal("its constructor or its fields take what OSGi hands them");
    }
    if ("require".equals(attribute("component", "configuration-policy", ""))
        || !attribute("component", "factory", "").isEmpty()) {
      throw refusal("it waits for a configuration");
    }
  }

  /** A method named activate is called even where the description names none. */
  private Optional<Method> activator(Class<?> type) throws InputException {
    String declared = attribute("component", "activate", "");
    String name = declared.isEmpty() ? "activate" : declared;
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      List<Method> named =
          Stream.of(owner.getDeclaredMethods())
              .filter(each -> each.getName().equals(name))
              .toList();
      if (named.stream().anyMatch(method -> method.getParameterCount() > 0)) {
        throw refusal("its method " + name + " takes what OSGi hands it");
      }
      if (!named.isEmpty()) {
        return Optional.of(named.get(0));
      }
    }
    if (!declared.isEmpty()) {
      throw new InputException("it has no method " + declared + " to be activated by");
    }
    return Optional.empty();
  }

  private String attribute(String element, String name, String usual) {
    return attributesByElement.getOrDefault(element, Map.of()).getOrDefault(name, usual);
  }

  private static InputException refusal(String cause) {
    return new InputException(cause + PlainBundle.NEEDS_OSGI);
  }
}
