import { isServer } from './environment.js';
import { VERSION } from './shared-state.js';

const warned = new Set<string>();

/**
 * Warns once if a copy of the library that shares nothing with this one registers any of the tags,
 * now or later. An older copy knows nothing of this one, so it cannot warn.
 */
export function warnOfOtherVersions(tags: string[], consequence: string): void {
  if (isServer) return;
  for (const tag of tags) {
    void customElements.whenDefined(tag).then(() => {
      const { sharedVersion } = customElements.get(tag) as { sharedVersion?: number };
      if (sharedVersion === VERSION || warned.has(consequence)) return;
      warned.add(consequence);
      console.warn(
        `<${tag}>: another version of Cardstock has registered it, so ${consequence}. Load only one version.`,
      );
    });
  }
}
