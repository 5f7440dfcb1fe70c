/**
 * Circuit Minors without its user interface. Each function runs at once, on the calling thread, so
 * use a worker for large graphs. Bad input throws an Error that names the line and the cause.
 */

/** Text or bytes in any format that the page opens, or data such as `[[1, 2], [2, 3]]`. */
export type GraphInput = string | Uint8Array | object;

export type Family = 'circuits' | 'cycles' | 'minors' | 'walks' | 'generators' | 'directed' | 'chordless';

export interface ReadOptions {
  /** Detected if left out. */
  format?: 'edges' | 'csv' | 'matrix' | 'adjacency' | 'graph6' | 'sparse6' | 'digraph6' | 'dot' | 'graphml' | 'json' | 'literal' | 'ideal'
    | 'pairs' | 'incidence' | 'name' | 'gml' | 'dimacs' | 'pajek' | 'matrix-market' | 'link' | 'script';
  /** Reads each edge as an arc. */
  directed?: boolean;
  /** Takes the first line of a list or table as a heading or a count. */
  header?: boolean;
}

export interface SearchOptions extends ReadOptions {
  /** `circuits` if left out, or `directed` for a digraph. */
  family?: Family;
  /** Counts the edges of a walk, or the arcs of a directed cycle. */
  maxLength?: number;
  minLength?: number;
  /** The most megabytes that a count may use for its tables; 256 if left out. */
  memory?: number;
  /** Edges by their numbers, as in T_K. For a digraph they are those of G(D): the matching, and then the arcs. */
  throughEdges?: number[];
  avoidEdges?: number[];
  /** Vertices by their labels. In G(D), a label of D stands for both its x and its y. */
  throughVertices?: (string | number)[];
  avoidVertices?: (string | number)[];
}

export interface Info {
  directed: boolean;
  vertices: string[];
  edges: [string, string][];
  /** How many columns of the reduced Jacobian dual are nonzero. */
  columns: number;
  rank: number;
  warnings: string[];
}

/** The column of the edges T_j and T_k, with j < k. Its other entries are 0. */
export interface Column {
  edges: [number, number];
  mid_point: string;
  /** The row that holds +T_k. */
  plus_row: string;
  /** The row that holds −T_j. */
  minus_row: string;
}

/** One binomial. Edge numbers count from 1. */
export interface Result {
  walk: string[];
  plus: number[];
  minus: number[];
  rows: string[];
  columns: [number, number][];
  mid_points: string[];
  kind: 'cycle' | 'circuit' | 'decomposable' | 'walk';
  /** The edges of the two even circuits, if it is decomposable. */
  parts?: [number[], number[]];
  /** The vertices of D, if it is a directed cycle. */
  cycle?: string[];
  /** If they were asked for. Only a primitive walk has any. */
  roles?: ('toric_circuit' | 'groebner' | 'minimal' | 'indispensable')[];
}

/** A minimal generating set of the Rees ideal, counted. For a digraph D, it is that of G(D). */
export interface Rees {
  /** How many entries of T·φ are needed. */
  linear_equations: number;
  /** The number of generators in the T's alone, by degree. */
  generator_degrees: Record<string, number>;
  relation_type: number;
  analytic_spread: number;
  /** Of the toric ideal. */
  complete_intersection: boolean;
  /** Of the Rees algebra. */
  normal: boolean;
  /** How many minimal generating sets the toric ideal has, in decimal. */
  markov_bases: string;
}

export function info(graph: GraphInput, options?: ReadOptions): Info;

/** The nonzero columns of the reduced Jacobian dual, from `offset`; at most `limit`, or 10,000. */
export function matrix(
  graph: GraphInput,
  options?: ReadOptions & { offset?: number; limit?: number },
): { rows: string[]; columns: Column[]; complete: boolean };

/**
 * The results, shortest first; at most `limit`, or 10,000. With `sample`, that many independent, uniform draws
 * instead, up to a million. Within one release, the same `seed` gives the same draws.
 */
export function list(
  graph: GraphInput,
  options?: SearchOptions & { limit?: number; roles?: boolean; sample?: number; seed?: number },
): { results: Result[]; complete: boolean };

/** It visits every generator, and those can be exponentially many. */
export function rees(graph: GraphInput, options?: ReadOptions): Rees;

/**
 * Counts cycles, circuits and walks without visiting them if its tables fit in `memory`, and visits all else.
 * From 2^53 on it throws a RangeError, since the number would be rounded.
 */
export function count(graph: GraphInput, options?: SearchOptions): number;

/** Counts of any size, as decimal strings: in all, and for each length that has results. */
export function countExactly(graph: GraphInput, options?: SearchOptions): { total: string; by_length: Record<string, string> };

/** How many results use each of T_1, T_2, …, as decimal strings. */
export function countByEdge(graph: GraphInput, options?: SearchOptions): { total: string; by_edge: string[] };

/** The Caccetta–Häggkvist conjecture on a digraph. `holds` is true also when the least out-degree is 0, since nothing is then claimed. */
export function conjecture(graph: GraphInput, options?: ReadOptions): {
  vertices: number;
  min_out_degree: number;
  bound: number | null;
  girth: number | null;
  cycle: string[] | null;
  holds: boolean;
  /** The names of the cited results that settle this n and r. */
  covered_by: string[];
};
