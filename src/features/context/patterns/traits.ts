/** Names whose use shows a convention, by the heading that they are counted under. */
export const TRAITS = {
  "Design system": ["Material 3", "Material 2"],
  "State is held in": ["MutableStateFlow", "stateIn", "MutableLiveData", "mutableStateOf"],
  "State is read with": ["collectAsStateWithLifecycle", "collectAsState", "observeAsState"],
  "ViewModels come from": ["hiltViewModel", "koinViewModel", "metroViewModel", "androidx viewModel"],
};

const BY_IMPORT: Record<string, RegExp> = {
  "Material 3": /^androidx\.compose\.material3\b/,
  // The icons and the ripple live under this package, and serve Material 3 too.
  "Material 2": /^androidx\.compose\.material($|\.[A-Z])/,
  "androidx viewModel": /^androidx\.lifecycle\.viewmodel\.compose($|\.viewModel$)/,
};

export function traitsOf(usedNames: Set<string>, importedPaths: string[]): string[] {
  return Object.values(TRAITS)
    .flat()
    .filter((trait) => usedNames.has(trait) || importedPaths.some((path) => BY_IMPORT[trait]?.test(path)));
}
