using Drillmech.Documents.CaseFiles;

namespace Drillmech.Documents.Studies;

internal static class CaseFileStudies
{
    /// <summary>Runs a study of the file's case. A fault points at the line of the input to mend.</summary>
    public static T Locating<T>(this CaseFile file, Func<T> study)
    {
        try
        {
            return study();
        }
        catch (DesignException refusal)
        {
            throw new DesignException(refusal.Faults.Select(file.Locate));
        }
    }
}
