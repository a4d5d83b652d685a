package gadus.app.server.http;

import com.fasterxml.classmate.ResolvedType;
import com.fasterxml.classmate.TypeResolver;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.victools.jsonschema.generator.CustomDefinition;
import com.github.victools.jsonschema.generator.Option;
import com.github.victools.jsonschema.generator.OptionPreset;
import com.github.victools.jsonschema.generator.SchemaBuilder;
import com.github.victools.jsonschema.generator.SchemaGenerationContext;
import com.github.victools.jsonschema.generator.SchemaGenerator;
import com.github.victools.jsonschema.generator.SchemaGeneratorConfigBuilder;
import com.github.victools.jsonschema.generator.SchemaVersion;
import gadus.json.Finite;
import gadus.json.Given;
import gadus.json.Json;
import gadus.json.Keys;
import gadus.json.RawJson;
import gadus.json.Shape;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The OpenAPI 3.0 schemas of records. The generator resolves types and shares definitions. A
 * record's fields are those that Jackson writes, and JSpecify's annotations say which may be null.
 */
final class Schemas {
  private final SchemaBuilder builder;

  Schemas() {
    var config =
        new SchemaGeneratorConfigBuilder(
                Json.MAPPER, SchemaVersion.DRAFT_7, OptionPreset.PLAIN_JSON)
            .with(
                Option.DEFINITIONS_FOR_ALL_OBJECTS,
                Option.PLAIN_DEFINITION_KEYS,
                Option.STANDARD_FORMATS);
    config
        .forTypesInGeneral()
        .withDefinitionNamingStrategy((key, context) -> name(key.getType().getErasedType()))
        .withCustomDefinitionProvider(
            (type, context) ->
                type.getErasedType().isRecord()
                    ? new CustomDefinition(define(type, context))
                    : null);
    builder = new SchemaGenerator(config.build()).buildMultipleSchemaDefinitions();
  }

  /** It is empty until {@link #definitions} fills it in. */
  ObjectNode reference(Class<?> type) {
    return builder.createSchemaReference(type);
  }

  ObjectNode definitions() {
    return builder.collectDefinitions("components/schemas");
  }

  private static String name(Class<?> type) {
    JsonTypeName named = type.getAnnotation(JsonTypeName.class);
    Class<?> outer = type.getEnclosingClass();
    if (named != null) {
      return named.value();
    }
    boolean alone = outer == null || outer.getSimpleName().endsWith("Routes");
    return (alone ? "" : outer.getSimpleName()) + type.getSimpleName();
  }

  private static ObjectNode define(ResolvedType type, SchemaGenerationContext context) {
    BeanDescription bean = introspect(type);
    if (bean.findJsonValueAccessor() != null) {
      return new Field(type, bean.findJsonValueAccessor(), context).schema();
    }
    ObjectNode schema = Json.object().put("type", "object");
    Optional.ofNullable(bean.findClassDescription())
        .ifPresent(text -> schema.put("description", text));
    addFields(schema, type, "", "", context);
    return schema;
  }

  private static void addFields(
      ObjectNode schema,
      ResolvedType type,
      String prefix,
      String suffix,
      SchemaGenerationContext context) {
    BeanDescription bean = introspect(type);
    for (BeanPropertyDefinition property : bean.findProperties()) {
      if (!property.couldSerialize()) {
        continue;
      }
      Field field = new Field(type, property.getAccessor(), context);
      JsonUnwrapped unwrapped = field.member.getAnnotation(JsonUnwrapped.class);
      if (unwrapped != null) {
        addFields(
            schema,
            field.resolve(field.declared()),
            prefix + unwrapped.prefix(),
            unwrapped.suffix() + suffix,
            context);
        continue;
      }
      String name = prefix + property.getName() + suffix;
      schema.withObjectProperty("properties").set(name, described(field.schema(), property));
      if (!field.optional() || property.isRequired()) {
        schema.withArrayProperty("required").add(name);
      }
    }
    if (bean.findAnyGetter() != null) {
      schema.setAll(new Field(type, bean.findAnyGetter(), context).schema());
    }
  }

  private static ObjectNode described(ObjectNode schema, BeanPropertyDefinition property) {
    String text = property.getMetadata().getDescription();
    return text == null ? schema : schema.put("description", text);
  }

  private static BeanDescription introspect(ResolvedType type) {
    return Json.MAPPER
        .getSerializationConfig()
        .introspect(Json.MAPPER.constructType(type.getErasedType()));
  }

  private record Field(
      ResolvedType owner, AnnotatedMember member, SchemaGenerationContext context) {
    AnnotatedType declared() {
      return member.getMember() instanceof Method method
          ? method.getAnnotatedReturnType()
          : ((java.lang.reflect.Field) member.getMember()).getAnnotatedType();
    }

    boolean optional() {
      JsonInclude include =
          member.hasAnnotation(JsonInclude.class)
              ? member.getAnnotation(JsonInclude.class)
              : owner.getErasedType().getAnnotation(JsonInclude.class);
      return given()
          || (include != null
              && include.value() != JsonInclude.Include.ALWAYS
              && (include.value() != JsonInclude.Include.NON_NULL
                  || declared().isAnnotationPresent(Nullable.class)));
    }

    ObjectNode schema() {
      return schema(declared(), !optional());
    }

    private ObjectNode schema(AnnotatedType type, boolean nullIsWritten) {
      Class<?> raw = resolve(type).getErasedType();
      boolean finite =
          given()
              || member.hasAnnotation(Finite.class)
              || owner.getErasedType().isAnnotationPresent(Finite.class);
      boolean nullable =
          (nullIsWritten && type.isAnnotationPresent(Nullable.class))
              || (!finite && (raw == double.class || raw == Double.class));
      ObjectNode schema = shape(type, raw);
      return nullable ? orNull(schema) : schema;
    }

    private ObjectNode shape(AnnotatedType type, Class<?> raw) {
      Keys keys = type.getAnnotation(Keys.class);
      if (keys != null) {
        return keyed(type, Json.read("{}", keys.value()).get());
      }
      Shape shape = type.getAnnotation(Shape.class);
      if (shape != null) {
        List<ObjectNode> choices =
            Arrays.stream(shape.value())
                .map(c -> plain(context.getTypeContext().resolve(c)))
                .toList();
        return choices.size() == 1 ? choices.get(0) : anyOf(choices);
      }
      if (type instanceof AnnotatedArrayType array) {
        return Json.object()
            .put("type", "array")
            .set("items", schema(array.getAnnotatedGenericComponentType(), true));
      }
      if (type instanceof AnnotatedParameterizedType generic && !raw.isRecord()) {
        AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
        boolean map = Map.class.isAssignableFrom(raw);
        return Json.object()
            .put("type", map ? "object" : "array")
            .set(
                map ? "additionalProperties" : "items",
                schema(arguments[arguments.length - 1], true));
      }
      return plain(resolve(type));
    }

    private ObjectNode keyed(AnnotatedType type, List<String> keys) {
      if (!(type instanceof AnnotatedParameterizedType map)) {
        return Json.object().put("type", "string").set("enum", Json.tree(keys));
      }
      ObjectNode schema = Json.object().put("type", "object").put("additionalProperties", false);
      for (String key : keys) {
        schema
            .withObjectProperty("properties")
            .set(key, schema(map.getAnnotatedActualTypeArguments()[1], true));
      }
      return schema;
    }

    private ObjectNode plain(ResolvedType type) {
      Class<?> raw = type.getErasedType();
      if (raw.isEnum()) {
        ObjectNode schema = Json.object().put("type", "string");
        for (Object constant : raw.getEnumConstants()) {
          String key = Json.tree(constant).asText();
          schema.withArrayProperty("enum").add(given() ? key.toLowerCase(Locale.ROOT) : key);
        }
        return schema;
      }
      if (raw == Object.class || raw == RawJson.class || JsonNode.class.isAssignableFrom(raw)) {
        return Json.object();
      }
      if (raw.isRecord() && introspect(type).findJsonValueAccessor() == null) {
        // OpenAPI 3.0 ignores whatever stands beside a bare reference.
        ObjectNode schema = Json.object();
        schema.putArray("allOf").add(context.createDefinitionReference(type));
        return schema;
      }
      return context.createDefinition(type);
    }

    ResolvedType resolve(AnnotatedType type) {
      return new TypeResolver().resolve(owner.getTypeBindings(), type.getType());
    }

    private boolean given() {
      return owner.getErasedType().isAnnotationPresent(Given.class);
    }
  }

  /** OpenAPI 3.0 has no type for null, and heeds {@code nullable} only beside a type. */
  private static ObjectNode orNull(ObjectNode schema) {
    if (schema.isEmpty()) {
      return schema;
    }
    if (schema.has("type") && !schema.has("enum")) {
      return schema.put("nullable", true);
    }
    ObjectNode none = Json.object().put("type", "string").put("nullable", true);
    none.putArray("enum").addNull();
    return anyOf(List.of(schema, none));
  }

  private static ObjectNode anyOf(List<ObjectNode> choices) {
    ObjectNode schema = Json.object();
    schema.putArray("anyOf").addAll(choices);
    return schema;
  }
}
