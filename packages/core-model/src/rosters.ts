/** `plan`: everyone who does not float keeps one machine group. `shift`: they have a station for each shift. */
export type Roster = 'plan' | 'shift';

export const ROSTERS: readonly Roster[] = ['plan', 'shift'];
