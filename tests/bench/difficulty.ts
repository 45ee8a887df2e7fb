import { runSections } from './sections.ts';
import { bosses, director, ranking, runs } from './with-bots.ts';
import { branching, search, targets } from './without-bots.ts';

await runSections({ targets, search, branching, ranking, runs, bosses, director });
