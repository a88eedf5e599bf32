import type { Address } from './address.js';
import { readTable } from './import/table.js';
import csv from './samples.csv?raw';

/** The fifty made-up addresses in samples.csv. */
export async function sampleAddresses(): Promise<Address[]> {
  const { parseCsv } = await import('./import/csv.js');
  return readTable(parseCsv(csv)).addresses;
}
