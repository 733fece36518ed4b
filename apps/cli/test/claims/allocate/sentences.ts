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
  realRoute:
    'The limit is the route of <NAME>: even if it never waits for a machine or a person, it is at best <LATENESS>.',
  machineTime: 'The limit is machine time [on|in] <NAMES>.',
  peopleTime: "The limit is people's time [on|in] <NAMES>.",
  realProof: PLAN_SENTENCES.realProof,
  weakestShift: PLAN_SENTENCES.weakestShift,
  route: 'The limit is the route of <NAME>: even if it never waits, it is <LATENESS>.',
  hopelessRoute: 'The limit is the route of <NAME>, which never counts as early.',
  group: 'The limit is <NAME>.',
  overload:
    'To beat <LATENESS>, it must do <NUMBER> of work on <NUMBER> [job|jobs] between time <NUMBER> and time <NUMBER>, when <TEXT> room for <NUMBER>.',
  nobodyElse: 'Nobody else [is trained for that work|can work there].',
  shortage: 'For that, <NAMES> would need <NUMBER> people, but only <NUMBER> can work there: <NAMES>.',
  unavailable: 'Of those trained, <TEXT>.',
};
