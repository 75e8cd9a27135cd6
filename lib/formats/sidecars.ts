const OF_SHAPEFILE = ["dbf", "shx", "prj", "cpg"];

/** Which of `names` belong with a file: the rest of a Shapefile, a GeoPackage's log of edits, or the `.prj` that GIS programs save beside a table. */
export function sidecarsOf(name: string, names: string[]): string[] {
  const [stem, extension] = split(name);
  const namesakes = names.filter((other) => split(other)[0] === stem);
  const having = (wanted: string): string[] => {
    const found = namesakes.filter((other) => split(other)[1] === wanted);
    // Where letter case tells files apart, `Ducts.dbf` belongs to `Ducts.shp` rather than to `ducts.shp`.
    const exact = found.find((other) => other.startsWith(name.slice(0, name.lastIndexOf("."))));
    return exact ? [exact] : found.slice(0, 1);
  };
  if (extension === "shp") return OF_SHAPEFILE.flatMap(having);
  if (extension === "gpkg") return having("gpkg-wal");
  // Beside a Shapefile of the same name, the `.prj` describes that and not the table.
  return extension === "csv" && having("shp").length === 0 ? having("prj") : [];
}

/** Whether a file of this name says nothing without another. */
export function isSidecar(name: string): boolean {
  return (
    [...OF_SHAPEFILE, "qix", "qmd", "qpj", "sbn", "sbx", "csvt", "gpkg-wal", "gpkg-shm"].includes(
      split(name)[1],
    ) || /\.shp\.xml$/i.test(name)
  );
}

function split(name: string): [stem: string, extension: string] {
  const [, stem = name, extension = ""] = /^(.*)\.([^.]*)$/s.exec(name) ?? [];
  return [stem.toLowerCase(), extension.toLowerCase()];
}
