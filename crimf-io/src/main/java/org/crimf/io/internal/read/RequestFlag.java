package org.crimf.io.internal.read;

import java.lang.reflect.Field;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.crimf.io.internal.table.NumberText;
import org.crimf.io.internal.write.Values;

/** One flag of a request, for the code that treats all flags alike. */
record RequestFlag(Flag flag, Field field) {
  static List<RequestFlag> givenIn(Request request) {
    return among(field -> !values(field, request).isEmpty());
  }

  /** Leaves out the instance, which goes with any flag, and is often all that is given. */
  static List<RequestFlag> givenBesideInstance(Request request) {
    return among(field -> !field.getName().equals("instance") && !values(field, request).isEmpty());
  }

  static List<RequestFlag> all() {
    return among(field -> true);
  }

  /** Reads only the annotations of the fields wanted, since that is slow. */
  private static List<RequestFlag> among(Predicate<Field> wanted) {
    List<RequestFlag> flags = new ArrayList<>();
    for (Field field : Request.class.getFields()) {
      Flag flag = wanted.test(field) ? field.getAnnotation(Flag.class) : null;
      if (flag != null) {
        flags.add(new RequestFlag(flag, field));
      }
    }
    return flags;
  }

  String name() {
    return flag.value();
  }

  boolean contradicts(RequestFlag other) {
    return List.of(flag.excludes()).contains(other.name())
        || List.of(other.flag.excludes()).contains(name());
  }

  boolean hasEffectAmong(List<RequestFlag> given) {
    return flag.needs().length == 0
        || given.stream().map(RequestFlag::name).anyMatch(List.of(flag.needs())::contains);
  }

  boolean isSwitch() {
    return field.getType() == boolean.class;
  }

  boolean isRepeatable() {
    return field.getType() == List.class;
  }

  /** Returns nothing for a flag that is not given. */
  List<Object> values(Request request) {
    return values(field, request);
  }

  private static List<Object> values(Field field, Request request) {
    Object value;
    try {
      value = field.get(request);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.getName(), e);
    }
    if (value instanceof List<?> several) {
      return List.copyOf(several);
    }
    return value == null || value.equals(false) ? List.of() : List.of(value);
  }

  void set(Request request, List<Object> values) {
    try {
      field.set(request, isRepeatable() ? new ArrayList<>(values) : values.get(0));
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.getName(), e);
    }
  }

  /** Reads a value, with paths relative to this folder. It throws IllegalArgumentException. */
  Object parse(String text, Path folder) {
    Class<?> type = field.getType();
    if (isSwitch() != text.isEmpty()) {
      throw new IllegalArgumentException(isSwitch() ? "It takes no value." : "Give it a value.");
    }
    if (isSwitch()) {
      return true;
    }
    if (type == Path.class) {
      return text.equals(".") ? folder : folder.resolve(text);
    }
    if (type == Double.class) {
      double number = NumberText.plain(text);
      if (Double.isNaN(number)) {
        throw new IllegalArgumentException("Give a number, such as 0.5.");
      }
      return number;
    }
    if (type == Charset.class) {
      return charset(text);
    }
    if (type.isEnum()) {
      List<String> words = Arrays.stream(type.getEnumConstants()).map(Values::text).toList();
      int at = words.indexOf(text.toLowerCase(Locale.ROOT));
      if (at < 0) {
        throw new IllegalArgumentException("Use one of " + String.join(", ", words) + ".");
      }
      return type.getEnumConstants()[at];
    }
    return text;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("Name a code page, such as windows-1250.", e);
    }
  }
}
