import type * as z from 'zod';

export type KeyPath = readonly PropertyKey[];

/** Something wrong with a config, and the key at which it is. */
export interface Problem {
  path: KeyPath;
  message: string;
}

function isWrongShape(issues: readonly z.core.$ZodIssue[]): boolean {
  return issues.some(
    (issue) =>
      issue.path.length === 0 &&
      (issue.code === 'invalid_type' || (issue.code === 'invalid_union' && issue.errors.every(isWrongShape))),
  );
}

/** The most telling of zod's issues. A misspelt key also makes a key go missing, so it comes first. */
export function problemOf(issues: readonly z.core.$ZodIssue[], above: KeyPath = []): Problem {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (!issue) return { path: above, message: 'is not valid' };
  const path = [...above, ...issue.path];
  if (issue.code === 'unrecognized_keys') return { path: [...path, issue.keys[0] ?? ''], message: issue.message };
  if (issue.code === 'invalid_key') return problemOf(issue.issues, path);
  if (issue.code === 'invalid_union') {
    // Of a value's several forms, blame the one that the designer was evidently writing.
    const meant = issue.errors.findLast((branch) => !isWrongShape(branch));
    if (meant) return problemOf(meant, path);
  }
  return { path, message: issue.message };
}

export function describeProblem({ path, message }: Problem): string {
  const key = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part).slice(0, 60)}`)).join('');
  return key === '' ? message : `${key.slice(1)}: ${message}`;
}
