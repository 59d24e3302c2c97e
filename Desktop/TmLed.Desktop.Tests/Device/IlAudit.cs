using Mono.Cecil;
using Mono.Cecil.Cil;

namespace TmLed.Desktop.Tests.Device;

/// <summary>Finds, in IL, what allocates on nanoCLR, what it cannot run at all, and what it runs wrongly.</summary>
internal sealed class IlAudit(params ModuleDefinition[] modules)
{
    // Calls out of the audited assemblies that were measured on nanoCLR to allocate nothing in steady state, and the pin read.
    private static readonly string[] AllowedCalls =
    [
        "String.get_Chars", "String.get_Length", "String.op_Equality", "Array.Copy", "Array.Clear", "Double.IsNaN", "DateTime.get_UtcNow", "DateTime.get_Ticks", "DateTime..ctor",
        "Monitor.Enter", "Monitor.Exit", "Thread.get_CurrentThread", "Thread.Sleep", "Thread.Join", "Action.Invoke", "Environment.get_TickCount64",
        "Rtc.SetSystemTime", "GpioPin.Toggle", "GpioPin.GetPinMode", "GpioPin.SetPinMode", "GpioController.SetPinMode", "GpioController.Read", "PinValue.GetHashCode",
    ];

    // A delegate list is made only while two services of one display are stopping at once.
    private static readonly string[] Shutdown = ["Delegate.Combine", "Delegate.Remove"];

    // These run before the first frame, after something has thrown, and for a display's first message: never in steady state.
    private static readonly string[] OneOffs = ["GpioLines.Measure", "GpioLines.Force", "DisplayService.Report", "LedDisplay.CreateMessage"];

    public HashSet<string> Visited { get; } = [];

    public IEnumerable<MethodDefinition> Methods => modules.SelectMany(module => module.GetTypes()).SelectMany(type => type.Methods);

    public static string Name(MethodReference method) => $"{method.DeclaringType.Name}.{method.Name}";

    public List<string> Allocations(IEnumerable<MethodDefinition> entryPoints)
    {
        List<string> findings = [];
        var waiting = new Queue<MethodDefinition>(entryPoints);
        HashSet<MethodDefinition> seen = [];
        while (waiting.TryDequeue(out MethodDefinition method))
        {
            if (!method.HasBody || OneOffs.Contains(Name(method)) || !seen.Add(method))
            {
                continue;
            }

            Visited.Add(Name(method));
            IEnumerable<string> found = method.Body.Variables.Where(local => IsStruct(local.VariableType)).Select(local => $"struct local {local.VariableType.Name}")
                .Concat(method.Parameters.Where(parameter => IsStruct(parameter.ParameterType)).Select(parameter => $"struct argument {parameter.Name}"))
                .Concat(SteadyInstructions(method.Body).Select(instruction => Inspect(instruction, waiting)).OfType<string>());
            findings.AddRange(found.Select(finding => $"{Name(method)}: {finding}"));
        }

        return findings;
    }

    public IEnumerable<string> Unsupported() =>
        from type in modules.SelectMany(module => module.GetTypes())
        from used in Mentions(type)
        where IsUnsupported(used)
        select $"{type.Name}: generic or multi-dimensional {used.FullName}";

    // nanoCLR looks for handlers at the instruction after the one that threw, so it takes these to be inside the try.
    // A lock statement's Monitor.Enter throws only for null.
    public IEnumerable<string> CallsJustBeforeTry() =>
        from method in Methods
        where method.HasBody
        from last in method.Body.ExceptionHandlers.Select(handler => handler.TryStart.Previous).Distinct()
        where last?.OpCode.FlowControl == FlowControl.Call
        let callee = Name((MethodReference)last.Operand)
        where callee != "Monitor.Enter"
        select $"{Name(method)}: {callee}";

    private static IEnumerable<MemberReference> Mentions(TypeDefinition type) =>
    [
        type, type.BaseType, .. type.Interfaces.Select(implemented => implemented.InterfaceType), .. type.Fields, .. type.Methods,
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Variables.Select(local => local.VariableType)
            .Concat(method.Body.Instructions.Select(instruction => instruction.Operand).OfType<MemberReference>())),
    ];

    private static bool IsUnsupported(MemberReference member) => member switch
    {
        IGenericInstance or IGenericParameterProvider { HasGenericParameters: true } or ArrayType { Rank: > 1 } => true,
        TypeSpecification wrapper => IsUnsupported(wrapper.ElementType),
        FieldReference field => IsUnsupported(field.DeclaringType) || IsUnsupported(field.FieldType),
        MethodReference method => method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType).Append(method.DeclaringType).Any(IsUnsupported),
        _ => false,
    };

    private static bool IsStruct(TypeReference type) =>
        type.IsValueType && !type.IsPrimitive && type.FullName is not ("System.DateTime" or "System.TimeSpan") && !type.Resolve().IsEnum;

    // What can run when nothing throws: neither catch blocks nor the code that can only end in a throw.
    private static HashSet<Instruction> SteadyInstructions(MethodBody body)
    {
        HashSet<Instruction> doomed = [.. body.Instructions.Where(instruction => instruction.OpCode.FlowControl == FlowControl.Throw)];
        for (int known = 0; known != doomed.Count;)
        {
            known = doomed.Count;
            doomed.UnionWith(body.Instructions.Reverse().Where(instruction => Successors(instruction) is [_, ..] next && next.All(doomed.Contains)));
        }

        HashSet<Instruction> steady = [];
        var waiting = new Stack<Instruction>(body.ExceptionHandlers.Where(handler => handler.HandlerType == ExceptionHandlerType.Finally)
            .Select(handler => handler.HandlerStart).Append(body.Instructions[0]));
        while (waiting.TryPop(out Instruction instruction))
        {
            if (!doomed.Contains(instruction) && steady.Add(instruction))
            {
                Array.ForEach(Successors(instruction), waiting.Push);
            }
        }

        return steady;
    }

    private static Instruction[] Successors(Instruction instruction) => instruction.OpCode.FlowControl switch
    {
        FlowControl.Return or FlowControl.Throw => [],
        FlowControl.Branch => [(Instruction)instruction.Operand],
        FlowControl.Cond_Branch => [instruction.Next, .. instruction.Operand as Instruction[] ?? [(Instruction)instruction.Operand]],
        _ => [instruction.Next],
    };

    private string Inspect(Instruction instruction, Queue<MethodDefinition> waiting)
    {
        Code code = instruction.OpCode.Code;
        if (instruction.Operand is not MethodReference callee || code is Code.Ldftn or Code.Ldvirtftn)
        {
            bool copiesStruct = instruction.Operand is FieldReference field && code is Code.Ldfld or Code.Ldsfld && IsStruct(field.FieldType);
            return code is Code.Newarr or Code.Box or Code.Ldstr or Code.Ldtoken || copiesStruct ? $"{instruction.OpCode} {instruction.Operand}" : null;
        }

        // A call on a value names Object's method; the prefix tells whose it is.
        string name = instruction.Previous?.OpCode.Code == Code.Constrained ? $"{((TypeReference)instruction.Previous.Operand).Name}.{callee.Name}" : Name(callee);
        if (AllowedCalls.Contains(name) || (Shutdown.Contains(name) && instruction.Next.Next.Operand is FieldReference { Name: "BeforeDispose" }))
        {
            return null;
        }

        MethodDefinition target = Methods.FirstOrDefault(method => method.FullName == callee.FullName);
        if (code == Code.Newobj || target == null)
        {
            return $"{(code == Code.Newobj ? "newobj" : "call")} {name}";
        }

        // Any override or implementation may be the one that runs.
        Methods.Where(method => method == target || (target.IsVirtual && method.IsVirtual && method.Name.Split('.')[^1] == target.Name)).ToList().ForEach(waiting.Enqueue);
        return null;
    }
}
