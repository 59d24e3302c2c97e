using System.Collections.Immutable;
using System.Reflection.Metadata;

namespace TmLed.Analyzers;

/// <summary>Decodes a signature's type to the name of the generic type in it, or to null. The context is the name of the class that it stands in.</summary>
internal sealed class GenericNames : ISignatureTypeProvider<string?, string?>
{
    public string? GetGenericInstantiation(string? genericType, ImmutableArray<string?> typeArguments) => genericType ?? "A nested type";

    public string? GetGenericTypeParameter(string? genericContext, int index) => genericContext;

    public string? GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte rawTypeKind) =>
        IfGeneric(reader, reader.GetTypeDefinition(handle).Name);

    public string? GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte rawTypeKind) =>
        IfGeneric(reader, reader.GetTypeReference(handle).Name);

    public string? GetTypeFromSpecification(MetadataReader reader, string? genericContext, TypeSpecificationHandle handle, byte rawTypeKind) =>
        reader.GetTypeSpecification(handle).DecodeSignature(this, genericContext);

    public string? GetArrayType(string? elementType, ArrayShape shape) => elementType;

    public string? GetSZArrayType(string? elementType) => elementType;

    public string? GetByReferenceType(string? elementType) => elementType;

    public string? GetPointerType(string? elementType) => elementType;

    public string? GetPinnedType(string? elementType) => elementType;

    public string? GetModifiedType(string? modifier, string? unmodifiedType, bool isRequired) => unmodifiedType;

    public string? GetFunctionPointerType(MethodSignature<string?> signature) => null;

    public string? GetGenericMethodParameter(string? genericContext, int index) => null;

    public string? GetPrimitiveType(PrimitiveTypeCode typeCode) => null;

    // The name of a generic type ends with ` and the number of its parameters.
    private static string? IfGeneric(MetadataReader reader, StringHandle name) => reader.GetString(name).Split('`') is { Length: > 1 } parts ? parts[0] : null;
}
