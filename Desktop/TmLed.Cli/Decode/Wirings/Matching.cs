namespace TmLed.Cli.Decode;

internal static class Matching
{
    /// <summary>
    /// Gives each claimant one of its candidates, no two the same, by augmenting paths; null if that cannot be done.
    /// A free candidate is taken in the order listed.
    /// </summary>
    public static T[]? Assign<T>(IReadOnlyList<IReadOnlyList<T>> candidates)
        where T : notnull
    {
        Dictionary<T, int> owners = [];
        var assigned = new T[candidates.Count];
        bool Place(int claimant, HashSet<T> tried)
        {
            foreach (T candidate in candidates[claimant].OrderBy(owners.ContainsKey))
            {
                if (tried.Add(candidate) && (!owners.TryGetValue(candidate, out int owner) || Place(owner, tried)))
                {
                    (owners[candidate], assigned[claimant]) = (claimant, candidate);
                    return true;
                }
            }

            return false;
        }

        return Enumerable.Range(0, candidates.Count).All(claimant => Place(claimant, [])) ? assigned : null;
    }
}
