package dev.hornbeam.bridge;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.lang3.reflect.TypeUtils;

/** What a generic type says about the values inside one of its values. */
final class Generics {
  private Generics() {}

  /** The type argument at an index, or {@code Object} for a raw type. */
  static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }

  /** The type of the elements of an array type. */
  static Type component(Type array) {
    return array instanceof GenericArrayType generic
        ? generic.getGenericComponentType()
        : rawClass(array).getComponentType();
  }

  /**
   * The type that a member of a class has in a value that is asked for as {@code wanted}: the
   * component {@code T value} of a {@code Box<Integer>} is an {@code Integer}.
   */
  static Type ofMember(Type member, Class<?> owner, Type wanted) {
    return wanted instanceof ParameterizedType generic
        ? substituted(member, TypeUtils.determineTypeArguments(owner, generic))
        : member;
  }

  private static Type substituted(Type type, Map<TypeVariable<?>, Type> arguments) {
    if (type instanceof ParameterizedType generic) {
      return TypeUtils.parameterizeWithOwner(
          null,
          rawClass(generic),
          Arrays.stream(generic.getActualTypeArguments())
              .map(argument -> substituted(argument, arguments))
              .toArray(Type[]::new));
    } else if (type instanceof GenericArrayType array) {
      return TypeUtils.genericArrayType(substituted(array.getGenericComponentType(), arguments));
    } else if (type instanceof WildcardType wildcard) {
      return substituted(wildcard.getUpperBounds()[0], arguments);
    }
    return type instanceof TypeVariable<?> variable ? arguments.getOrDefault(variable, type) : type;
  }

  /** The class that all values of a type have. */
  static Class<?> rawClass(Type type) {
    if (type instanceof Class<?> plain) {
      return plain;
    } else if (type instanceof ParameterizedType generic) {
      return rawClass(generic.getRawType());
    } else if (type instanceof WildcardType wildcard) {
      return rawClass(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable
        ? rawClass(variable.getBounds()[0])
        : rawClass(component(type)).arrayType();
  }
}
