using System.Text.RegularExpressions;

namespace TmLed.Desktop.Tests.Manual;

[TestClass]
public class LinkTests
{
    public static IEnumerable<string> Pages => Page.All;

    [TestMethod]
    [DynamicData(nameof(Pages))]
    public void LinksLeadSomewhere(string page)
    {
        foreach (string[] link in Page.Find(Page.Text(page), @"\]\((?!https:)([^)]+)").Select(link => link.Split('#')))
        {
            string target = link[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page), link[0]);
            Assert.IsTrue(Path.Exists(Path.Combine(Shell.Root, target)), target);
            if (link is [_, string anchor])
            {
                Assert.Contains(anchor, Page.Find(Page.Text(target), "(?m)^#+ (.*)").Select(heading => Regex.Replace(heading.ToLowerInvariant().Replace(' ', '-'), @"[^\w-]", "")));
            }
        }
    }
}
