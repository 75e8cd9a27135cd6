import { readNetwork } from "@/lib/formats/read";

const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });

export const networkOf = (links: string, sites?: string) =>
  readNetwork(file("links.csv", links), sites === undefined ? undefined : file("sites.csv", sites));
