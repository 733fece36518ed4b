// Rules that raise operations' heads, given that head + duration + tail may not exceed a trial lateness. Time is
// symmetric, so each raises tails too when it is handed them as heads. A rule returns false if the operations cannot
// fit at all. All take the operations in order of head, and cost O(n²) or less.

/** The operations of one resource, by position. `raised` starts as a copy of `head`, and takes the rules' findings. */
export interface Queue {
  size: number;
  head: Float64Array;
  duration: Float64Array;
  deadline: Float64Array;
  raised: Float64Array;
  scratch: Float64Array;
}

/** Edge finding (Carlier and Pinson, 1989; Nuijten, 1994): an item that cannot end within a set's period follows it. */
export function findEdges({ size, head, duration, deadline, raised, scratch: endFrom }: Queue): boolean {
  for (let k = 0; k < size; k++) {
    const limit = deadline[k];
    let work = 0;
    let end = -Infinity;
    for (let i = size - 1; i >= 0; i--) {
      if (deadline[i] <= limit) {
        work += duration[i];
        if (head[i] + work > end) end = head[i] + work;
      }
      endFrom[i] = end;
    }
    if (end > limit) return false;
    let earlierEnd = -Infinity;
    for (let i = 0; i < size; i++) {
      if (deadline[i] <= limit) {
        if (head[i] + work > earlierEnd) earlierEnd = head[i] + work;
        work -= duration[i];
      } else if (earlierEnd + duration[i] > limit) raised[i] = Math.max(raised[i], end);
      else if (head[i] + work + duration[i] > limit) raised[i] = Math.max(raised[i], endFrom[i]);
    }
  }
  return true;
}

/** Without preemption, an item that ends after another must have started waits for all such items. */
export function detectPrecedences({ size, head, duration, deadline, raised }: Queue): void {
  for (let i = 0; i < size; i++) {
    let end = -Infinity;
    for (let j = 0; j < size; j++) {
      if (j !== i && head[i] + duration[i] > deadline[j] - duration[j]) {
        end = (end > head[j] ? end : head[j]) + duration[j];
      }
    }
    if (end > raised[i]) raised[i] = end;
  }
}

/** No period may hold more work than the workers can do in it. */
export function fitsEveryPeriod({ size, head, duration, deadline }: Queue, workers: number): boolean {
  for (let k = 0; k < size; k++) {
    for (let i = size - 1, work = 0; i >= 0; i--) {
      // However late an item runs, this much of it lies before the period's end.
      const inside = Math.min(duration[i], deadline[k] - deadline[i] + duration[i]);
      if (inside <= 0) continue;
      work += inside;
      if (work > workers * (deadline[k] - head[i])) return false;
    }
  }
  return true;
}

/** Timetabling: an item with little slack is sure to be running at some times, and where all workers are, no other runs. */
export function avoidFullTimes({ size, head, duration, deadline, raised, scratch }: Queue, workers: number): boolean {
  let sure = 0;
  for (let i = 0; i < size; i++) {
    if (deadline[i] - duration[i] >= head[i] + duration[i]) continue;
    scratch[sure] = deadline[i] - duration[i];
    scratch[size + sure++] = head[i] + duration[i];
  }
  if (sure < workers) return true;
  const starts = scratch.subarray(0, sure).sort();
  const ends = scratch.subarray(size, size + sure).sort();
  for (let s = 0, e = 0; s < sure; s++) {
    while (ends[e] <= starts[s]) e++;
    if (s + 1 - e > workers) return false;
    if (s + 1 - e < workers) continue;
    for (let i = 0; i < size; i++) {
      const isOwn = deadline[i] - duration[i] <= starts[s] && starts[s] < head[i] + duration[i];
      if (!isOwn && raised[i] < ends[e] && raised[i] + duration[i] > starts[s]) raised[i] = ends[e];
    }
  }
  return true;
}
