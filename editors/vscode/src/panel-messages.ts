// What the panel's page and the extension say to each other.
import type { Range, Section, SectionParams, SolutionFormat, View } from './requests';

export type FromPage =
  | { type: 'ready' }
  | ({ type: 'ask' } & SectionParams)
  | { type: 'reveal'; range: Range }
  | { type: 'copy'; text: string }
  | { type: 'copySolution'; id: string; format: SolutionFormat }
  | { type: 'save'; text: string; suffix: 'svg' | 'dot' };

export type ToPage =
  /** The grammar has changed: ask again for what is open. */
  | { type: 'refresh'; language: 'en' | 'fr'; uri: string; sections: Section[] }
  /** Not even the list of sections could be had. */
  | { type: 'obstacle'; reason: string }
  | { type: 'answer'; section: string; view: View }
  | { type: 'failure'; section: string; reason: string };
