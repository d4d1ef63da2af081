import { type Origin, shortCommit } from '../ui/protocol.js';

/** `date` is in ISO 8601. It is shown in UTC, so that every reader of a report sees the same. */
export function originText({ file, commit, set = {} }: Origin, date: string): string {
  const settings = Object.entries(set).map(([name, value]) => `${name} = ${value}`);
  return [
    file,
    commit && `commit ${shortCommit(commit.id)}${commit.modified ? ', with changes that are not committed' : ''}`,
    settings.length > 0 && `run with ${settings.join(', ')}`,
    `${date.slice(0, 10)} ${date.slice(11, 16)} UTC`,
  ]
    .filter(Boolean)
    .join(' · ');
}
