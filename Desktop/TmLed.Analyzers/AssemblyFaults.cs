using System.Collections.Immutable;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace TmLed.Analyzers;

/// <summary>Finds in compiled assemblies what the metadata processor lets through, and a device then fails to start with.</summary>
public static class AssemblyFaults
{
    private const string Remove = "Remove it, even from code that never runs.";

    private static readonly GenericNames Decoder = new();

    public static List<(string Code, string Message)> Find(byte[] compiled, IEnumerable<byte[]> references)
    {
        using PEReader application = Open(compiled);
        MetadataReader metadata = application.GetMetadataReader();
        MethodBodyBlock[] bodies = [.. metadata.MethodDefinitions.Select(method => metadata.GetMethodDefinition(method).RelativeVirtualAddress)
            .Where(address => address != 0).Select(application.GetMethodBody)];
        return
        [
            .. Generics(metadata, bodies).OfType<string>().Distinct()
                .Select(name => ("TMLED101", $"{name} is generic, which nanoFramework 1.x cannot run. {Remove}")),
            .. OwnersOfMembers(metadata).Where(type => IsMultiDimensional(metadata, type)).Take(1)
                .Select(_ => ("TMLED102", $"An array is multi-dimensional, which nanoFramework cannot run. {Remove}")),
            .. UnboundReferences([.. references.Select(Names)]).Select(message => ("TMLED103", message)),
        ];
    }

    // A generic does harm in a field, a result, a local and an instruction. It does none in a using directive or among a method's parameters.
    private static IEnumerable<string?> Generics(MetadataReader metadata, MethodBodyBlock[] bodies) =>
    [
        .. from field in metadata.FieldDefinitions.Select(metadata.GetFieldDefinition)
           select field.DecodeSignature(Decoder, Decoder.GetTypeFromDefinition(metadata, field.GetDeclaringType(), 0)),
        .. metadata.MethodDefinitions.Select(method => metadata.GetMethodDefinition(method).DecodeSignature(Decoder, null).ReturnType),
        .. bodies.Where(body => !body.LocalSignature.IsNil)
            .SelectMany(body => metadata.GetStandaloneSignature(body.LocalSignature).DecodeLocalSignature(Decoder, null)),
        .. OwnersOfMembers(metadata).Concat(TypesInInstructions(metadata, bodies)).Select(type => Decoder.GetTypeFromSpecification(metadata, null, type, 0)),
        .. Rows(metadata, TableIndex.MethodSpec).Select(row => NameOf(metadata, metadata.GetMethodSpecification((MethodSpecificationHandle)row).Method)),
    ];

    // The generic and array types whose members are used. A multi-dimensional array is made and indexed by methods of its type.
    private static IEnumerable<TypeSpecificationHandle> OwnersOfMembers(MetadataReader metadata) =>
        from member in metadata.MemberReferences.Select(metadata.GetMemberReference)
        where member.Parent.Kind == HandleKind.TypeSpecification
        select (TypeSpecificationHandle)member.Parent;

    // An instruction, such as that of typeof or a cast, holds its type's token.
    private static IEnumerable<TypeSpecificationHandle> TypesInInstructions(MetadataReader metadata, MethodBodyBlock[] bodies) =>
        from type in Rows(metadata, TableIndex.TypeSpec)
        let token = BitConverter.GetBytes(MetadataTokens.GetToken(type))
        where bodies.Any(body => body.GetILContent().AsSpan().IndexOf(token) >= 0)
        select (TypeSpecificationHandle)type;

    private static bool IsMultiDimensional(MetadataReader metadata, TypeSpecificationHandle type) =>
        metadata.GetBlobReader(metadata.GetTypeSpecification(type).Signature).ReadSignatureTypeCode() == SignatureTypeCode.Array;

    private static IEnumerable<EntityHandle> Rows(MetadataReader metadata, TableIndex table) =>
        Enumerable.Range(1, metadata.GetTableRowCount(table)).Select(row => MetadataTokens.EntityHandle(table, row));

    private static string NameOf(MetadataReader metadata, EntityHandle method) => metadata.GetString(method.Kind == HandleKind.MethodDefinition
        ? metadata.GetMethodDefinition((MethodDefinitionHandle)method).Name
        : metadata.GetMemberReference((MemberReferenceHandle)method).Name);

    // NuGet gives a library any later version of what it needs, but nanoCLR binds only to the same major and minor one.
    private static IEnumerable<string> UnboundReferences((AssemblyName Own, AssemblyName[] Needed)[] libraries) =>
        from library in libraries
        from needed in library.Needed
        let found = libraries.Select(other => other.Own).FirstOrDefault(other => other.Name == needed.Name)?.Version.ToString(2)
        where found != needed.Version.ToString(2)
        let advice = found == null ? $"Add the package that has {needed.Name}.dll" : "Choose packages whose versions agree"
        select $"{library.Own.Name} needs {needed.Name} {needed.Version.ToString(2)}, but the image would hold {found ?? "none"}. {advice}.";

    private static (AssemblyName Own, AssemblyName[] Needed) Names(byte[] assembly)
    {
        using PEReader library = Open(assembly);
        MetadataReader metadata = library.GetMetadataReader();
        return (metadata.GetAssemblyDefinition().GetAssemblyName(),
            [.. metadata.AssemblyReferences.Select(needed => metadata.GetAssemblyReference(needed).GetAssemblyName())]);
    }

    private static PEReader Open(byte[] assembly) => new(ImmutableArray.Create(assembly));
}
