// Each incremental evaluation, against one from scratch.
import { range } from '@shopcrew/primitives';
import { checkProperty } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { BlockMoves } from '../src/schedule/annealing/block-moves.ts';
import { Block } from '../src/schedule/annealing/block.ts';
import { Front } from '../src/schedule/front.ts';
import { leftShift, scheduleOf, sequenceOf } from '../src/schedule/sequence.ts';
import { Graph } from '../src/schedule/tabu/graph.ts';
import { Neighbourhood } from '../src/schedule/tabu/neighbourhood.ts';
import { TabuList } from '../src/schedule/tabu/tabu-list.ts';
import { expectSound, situations } from './support.ts';

test("after any moves, the graph's heads and tails are those of a full recomputation", () =>
  checkProperty(200, situations(), (draw) => {
    const { staffed, schedule, random } = draw();
    const graph = new Graph(staffed, leftShift(staffed, schedule));
    const tabu = new TabuList();
    const neighbourhood = new Neighbourhood(staffed, graph, tabu, random);
    const ops = range(staffed.shop.operationCount);
    const fromScratch = (known, byJob, byUnit) => {
      const memo = new Map();
      const value = (node) =>
        node >= ops.length
          ? known[node]
          : (memo.get(node) ??
            memo.set(node, graph.duration[node] + Math.max(value(byJob[node]), value(byUnit[node]))).get(node));
      return ops.map(value);
    };
    for (let step = 0; step < 25; step++) {
      neighbourhood.choose(-Infinity);
      if (neighbourhood.op >= 0) graph.move(neighbourhood.op, neighbourhood.after);
      const [end, tail] = [
        fromScratch(graph.end, graph.jobPrevious, graph.previous),
        fromScratch(graph.tail, graph.jobNext, graph.next),
      ];
      expect([ops.map((op) => graph.end[op]), ops.map((op) => graph.tail[op])]).toEqual([end, tail]);
      expect(graph.lmax).toBe(Math.max(...ops.map((op) => end[op] + tail[op] - graph.duration[op])));
      // Forbidding much drives the search through many kinds of move.
      for (const other of ops) tabu.add(other, neighbourhood.op, 3);
      tabu.now++;
    }
  }));

test("after any moves, a block's verdict is that of fronts placed afresh, and a real schedule reaches it", () =>
  checkProperty(300, situations(), (draw) => {
    const { staffed, schedule, random } = draw();
    const sequence = sequenceOf(staffed, schedule);
    const { order } = sequence;
    const from = random.below(order.length);
    const to = random.between(from + 1, order.length);
    const block = new Block(staffed, to - from);
    const [before, after] = ['forward', 'backward'].map((direction) => new Front(staffed, sequence, direction));
    order.subarray(0, from).forEach((op) => before.place(op));
    after.placeAll();
    order.subarray(0, to).forEach((op) => after.withdraw(op));
    block.load(sequence, from, to, before, after);
    const moves = new BlockMoves(block, random);
    moves.begin(() => true);
    for (let step = 0; step < 20; step++) if (moves.propose()) moves[step % 3 === 0 ? 'reject' : 'accept']();
    block.judge(moves.items, 0);
    const verdict = Math.max(block.inside, block.outside);
    block.save(moves.items, sequence, from);

    for (const front of [before, after]) front.clear();
    order.subarray(0, to).forEach((op) => before.place(op));
    order
      .slice(to)
      .reverse()
      .forEach((op) => after.place(op));
    block.load(sequence, to, to, before, after);
    expect(verdict).toBe(block.outside);
    order.subarray(to).sort((a, b) => after.reach[b] - after.reach[a] || a - b);
    const real = scheduleOf(staffed, sequence);
    expectSound(staffed, real);
    expect(real.lmax).toBeLessThanOrEqual(verdict);
  }));
