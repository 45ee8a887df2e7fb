// The alea generator alone: seedrandom's main entry also loads node:crypto and patches Math.
declare module 'seedrandom/lib/alea.js' {
  export default function alea(seed: string): () => number;
}
