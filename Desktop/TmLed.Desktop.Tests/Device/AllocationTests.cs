using Mono.Cecil;

namespace TmLed.Desktop.Tests.Device;

/// <summary>A desktop run cannot see what allocates on nanoCLR, so these read the device build's IL.</summary>
[TestClass]
[TestCategory("Slow")]
public class AllocationTests
{
    [TestMethod]
    public void NothingAllocatesInSteadyState()
    {
        var audit = new IlAudit(DeviceBuild.Read(DeviceBuild.Library), DeviceBuild.Read(DeviceBuild.Output("Samples.Esp32Clock", "Samples.Esp32Clock.exe")));

        // Every public method of these counts, new ones too, except for setting up and tearing down. So do a wiring's getters.
        string[] types = ["LedDisplay", "DisplayService", "ButtonService", "GpioBus", "TwoWireBus", "KeysExtensions"];
        string[] behindDelegates = ["Poller.Run", "Poller.Outspend", "DeskClock.OnPolled", "DeskClock.OnKey"];
        bool IsEntryPoint(MethodDefinition method) => behindDelegates.Contains(IlAudit.Name(method))
            || method is { DeclaringType.Name: "Wiring", IsPublic: true, IsGetter: true }
            || (types.Contains(method.DeclaringType.Name) && method is { IsPublic: true, IsConstructor: false, IsAddOn: false, IsRemoveOn: false, Name: not ("Start" or "Dispose" or "Resume" or "set_IsFlipped") });

        Assert.AreEqual("", string.Join('\n', audit.Allocations(audit.Methods.Where(IsEntryPoint))));
        string[] deepest =
        [
            .. behindDelegates, "ThreeWireLines.Read", "TwoWireLines.IsDioHigh", "BusTiming.Wait", "Gestures.IsRoll", "ButtonService.HandlerOf", "Font.SlotOf",
            "SystemTime.set_Ticks", "Wiring.get_KeyCount", "Message.Step",
        ];
        Assert.AreEqual("", string.Join(' ', deepest.Except(audit.Visited)));
    }

    [TestMethod]
    [DataRow("TmLed.nfproj-src", "TmLed.dll")]
    [DataRow("TmLed.Tests", "NFUnitTest.dll")]
    [DataRow("Samples.Esp32Clock", "Samples.Esp32Clock.exe")]
    [DataRow("Samples.WiringFinder", "Samples.WiringFinder.exe")]
    [DataRow("Samples.Benchmark", "Samples.Benchmark.exe")]
    public void NoGenericsOrMultiDimensionalArrays(string project, string file) =>
        Assert.AreEqual("", string.Join('\n', new IlAudit(DeviceBuild.Read(DeviceBuild.Output(project, file))).Unsupported()));

    [TestMethod]
    public void NoCallEndsJustBeforeATry() => Assert.AreEqual("", string.Join('\n', new IlAudit(DeviceBuild.Read(DeviceBuild.Library)).CallsJustBeforeTry()));

    [TestMethod]
    [DataRow("M(); try { n++; } finally { n--; }", "C.M: C.M")]
    [DataRow("M(); try { n++; } catch { }", "C.M: C.M")]
    [DataRow("M(); n = 1; try { M(); } finally { n--; }", "")]
    [DataRow("lock (this) { M(); }", "")]
    public void APlantedCallBeforeATryIsCaught(string body, string findings) =>
        Assert.AreEqual(findings, string.Join('\n', new IlAudit(DeviceBuild.Compile($"class C {{ int n; void M() {{ {body} }} }}")).CallsJustBeforeTry()));

    [TestMethod]
    public void TheLibraryHasNoStaticTables() =>
        Assert.IsEmpty(new IlAudit(DeviceBuild.Read(DeviceBuild.Library)).Methods.Where(method => method.Name == ".cctor"));

    [TestMethod]
    [DataRow("o = new object();", "newobj Object..ctor")]
    [DataRow("o = new byte[n];", "newarr")]
    [DataRow("o = n;", "box")]
    [DataRow("o = \"text\";", "ldstr text")]
    [DataRow("o = typeof(int);", "ldtoken")]
    [DataRow("o = new Action(Entry);", "newobj Action..ctor")]
    [DataRow("Pair pair = default; pair.A = n; n = pair.A;", "struct local Pair")]
    [DataRow("Take(stored);", "struct argument given")]
    [DataRow("o = n.ToString();", "call Int32.ToString")]
    [DataRow("pin.Write(PinValue.High);", "call GpioPin.Write")]
    [DataRow("n = o.GetHashCode();", "call Object.GetHashCode")]
    [DataRow("seam.Run();", "Wasteful.Run: ldstr deep")]
    [DataRow("try { n++; } finally { o = n; }", "box")]
    [DataRow("while (true) { o = n; }", "box")]
    [DataRow("o = n; if (n > 0) throw new Exception();", "box")]
    public void APlantedAllocationIsCaught(string statement, string finding) => Assert.Contains(finding, Allocations(statement));

    [TestMethod]
    [DataRow("if (n > 0) throw new Exception(n > 9 ? \"big\" : \"n is \" + n);")]
    [DataRow("try { pin.Toggle(); } catch (Exception e) { o = e.ToString(); }")]
    public void ThrowPathsMayAllocate(string statement) => Assert.AreEqual("", Allocations(statement));

    [TestMethod]
    [DataRow("class Box<T> { }")]
    [DataRow("class C { Action<int> field; }")]
    [DataRow("class C { T Same<T>(T value) => value; }")]
    [DataRow("class C { object M() => new int[2, 2]; }")]
    [DataRow("class C { void M(int[][,] grids) { } }")]
    public void APlantedGenericOrGridIsCaught(string source) => Assert.IsNotEmpty(new IlAudit(DeviceBuild.Compile("using System;" + source)).Unsupported());

    private static string Allocations(string statement)
    {
        var audit = new IlAudit(DeviceBuild.Compile($$"""
            using System;
            using System.Device.Gpio;
            struct Pair { public int A; }
            interface ISeam { object Run(); }
            class Wasteful : ISeam { public object Run() => "deep"; }
            class Planted
            {
                object o; int n; Pair stored; GpioPin pin; ISeam seam;
                void Take(Pair given) { }
                void Entry() { {{statement}} }
            }
            """));
        return string.Join('\n', audit.Allocations(audit.Methods.Where(method => method.Name == "Entry")));
    }
}
