export const EXIT = { done: 0, answerIsNo: 1, badInput: 2, ourFault: 70 } as const;
