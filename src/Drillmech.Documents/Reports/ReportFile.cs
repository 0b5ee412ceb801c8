using Drillmech.Documents.Html;

namespace Drillmech.Documents.Reports;

/// <summary>The kinds of file that a report can become.</summary>
internal static class ReportFile
{
    public static readonly string[] Endings = [".html", ".htm"];

    public static byte[] Bytes(Report report, string ending) => ending.Length > 0 ? System.Text.Encoding.UTF8.GetBytes(HtmlReport.Write(report)) : [];
}
