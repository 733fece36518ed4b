// The wording of `allocate`.
import { SENTENCES as PLAN_SENTENCES } from '../plan/sentences.ts';
import { SET_ASIDE_SENTENCES } from '../set-aside.ts';

export const SENTENCES = {
  ...SET_ASIDE_SENTENCES,
  noWork: 'No work is waiting, so no group needs people.',
  bound: 'With each person in one group, the latest job is at best <LATENESS>.',
  ownBound: "That is this allocation's figure too, which a schedule may not reach.",
  higherBound: 'With this allocation it is at best <LATENESS>, which a schedule may not reach.',
  mayBeBetter: 'No allocation with a better figure was found, but there may be one.',
  someRoute: "The limit is a job's route, in the hours and at the speeds of these people.",
  route:
    'The limit is the route of <NAME>: even if it never waits for a machine or a person, it is at best <LATENESS>.',
  machineTime: 'The limit is machine time [on|in] <NAMES>.',
  peopleTime: "The limit is people's time [on|in] <NAMES>.",
  fullProof: PLAN_SENTENCES.fullProof,
  weakestShift: PLAN_SENTENCES.weakestShift,
  hopelessRoute: 'The limit is the route of <NAME>, which never counts as early.',
  nobodyElse: PLAN_SENTENCES.nobodyElseCan,
  shortage: 'For that, <NAMES> would need <NUMBER> people, but only <NUMBER> can work there: <NAMES>.',
  unavailable: 'Of those trained, <TEXT>.',
};
