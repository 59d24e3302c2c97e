using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("tmled")]
