/** Paper is white, whatever the screen's theme. */
export const INK = {
  text: "#17202e",
  soft: "#505b6b",
  line: "#d5dae1",
  front: "#0b6fc2",
  chosen: "#d55e00",
  band: "#cfe3f5",
  idle: "#b4bcc8",
  land: "#f6f5f0",
  sea: "#e3edf5",
  paper: "#ffffff",
};

export const SERIES_INK = [
  "#0b6fc2",
  "#d55e00",
  "#00866a",
  "#b8508f",
  "#17202e",
  "#a67c00",
  "#3a9bd0",
  "#6f52b5",
];

export const STYLE = `
.paper :where(:not(svg, svg *)) { all: revert; }
.paper {
  display: block; box-sizing: border-box; max-width: 64rem; margin: 0 auto; padding: 1.5em;
  background: ${INK.paper}; color: ${INK.text}; color-scheme: light; font: 13px/1.35 system-ui, sans-serif;
  overflow-wrap: anywhere; print-color-adjust: exact;
}
.paper :where(p, h1, h2, dl, dd, ul) { margin-block: 0; }
.paper > * + * { margin-top: 1em; }
.paper h1 { font-size: 1.65em; line-height: 1.2; }
.paper h2 { margin-bottom: 0.3em; font-size: 1.1em; break-after: avoid; }
.paper h2 .hint { font-size: 0.85em; font-weight: 400; white-space: nowrap; }
.paper section > p { margin-bottom: 0.3em; }
.paper .table + p { margin-top: 0.5em; }
.paper section > p:has(+ .table) { break-after: avoid; }
.paper .hint, .paper dt, .paper .legend { color: ${INK.soft}; }
.paper .note { margin-top: 0.6em; font-size: 1.1em; white-space: pre-line; }
.paper .notice { padding: 0.4em 0.8em; border-left: 4px solid ${INK.chosen}; background: #fdf3e7; }
.paper .box { padding: 0.7em 1em; border: 1px solid ${INK.line}; border-radius: 4px; break-inside: avoid; }
.paper .box > * + * { margin-top: 0.4em; }
.paper .box p strong { margin-right: 0.3em; }
.paper dl { display: flex; flex-wrap: wrap; gap: 0.3em 2.2em; }
.paper dd { margin: 0; font-size: 1.6em; font-weight: 600; }
.paper .pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 1em 1.5em; break-inside: avoid; }
.paper .drawing { display: block; width: 100%; height: auto; font-size: 12px; break-inside: avoid; }
.paper .legend { display: flex; flex-wrap: wrap; gap: 0 0.9em; padding: 0; list-style: none; font-size: 0.9em; }
.paper .legend li { display: flex; align-items: center; gap: 0.4em; }
.paper .legend svg { flex: none; }
.paper .table { overflow-x: auto; }
.paper table { width: 100%; border-collapse: collapse; font: inherit; overflow-wrap: break-word; }
.paper th, .paper td { padding: 0.15em 0.5em; border-bottom: 1px solid ${INK.line}; text-align: left; vertical-align: top; }
.paper td { max-width: 20em; }
.paper th { border-color: ${INK.soft}; color: ${INK.soft}; font-size: 0.9em; vertical-align: bottom; }
.paper .figure { text-align: right; font-variant-numeric: tabular-nums; }
.paper .pair th.figure { width: 5em; }
.paper .pair th.figure:last-child { width: 7em; }
.paper th.figure { width: 8em; }
.paper .figure + :not(.figure) { padding-left: 1.2em; }
.paper td.figure { white-space: nowrap; }
.paper tr, .paper li { break-inside: avoid; }
.paper .notes { columns: 2 22em; column-gap: 3em; padding-left: 1.7em; font-size: 0.9em; }
@media screen and (max-width: 44rem) {
  .paper { padding: 0.8em; }
  .paper .pair { grid-template-columns: minmax(0, 1fr); }
}
@page { margin: 11mm; }
@media print {
  .paper { max-width: none; padding: 0; font-size: 7.3pt; }
  .paper .table { overflow: visible; }
}
`;
