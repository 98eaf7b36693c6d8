import { addTo, today } from '../../schema/calendar.js';
import type { Claim } from '../../schema/claim.js';
import type { ClaimSearch } from '../../schema/claim-workflow/input/searches.js';
import type { ClaimContent, ClaimProcess } from '../../schema/claim-workflow/workflow.js';
import { fault, invalidInput } from '../../schema/failures.js';
import type { ClaimReader, Pager, Row } from '../ports/reading.js';
import type { Desk } from './desk.js';
import { existing, placeOf } from './ids.js';
import { toClaim, toContent, toCriteria } from './mappers.js';
import { checkSearch } from './rules.js';
import { type PortalCriteria, portalClaim, TIME_ZONE } from './wire.js';

/** A search, or without criteria the user's worklist. */
export async function listClaims(
  desk: Desk,
  process: ClaimProcess,
  criteria: PortalCriteria | undefined,
  continuing: boolean,
): Promise<Claim[]> {
  const { lists } = desk.shared;
  const name = criteria ? 'searchClaims' : 'getClaimsList';
  const key = desk.key(process, name, criteria);
  let summaries = continuing ? lists.get(key) : undefined;
  if (!summaries) {
    summaries = await desk.read(process, [name, criteria], (api) => api.summaries(name, criteria));
    lists.set(key, summaries);
  }
  return summaries.map((summary) => toClaim(desk.host.options, process, summary));
}

export function searchClaims(desk: Desk, search: ClaimSearch, continuing: boolean): Promise<Claim[]> {
  const faults = checkSearch(search);
  if (faults.length > 0) throw invalidInput(faults);
  return listClaims(desk, search.process, toCriteria(search), continuing);
}

export async function contentOf(desk: Desk, claimId: string): Promise<ClaimContent> {
  const { process, key: id } = existing(placeOf(claimId));
  return toContent(await desk.read(process, ['getClaim', id], (api) => api.read('getClaim', portalClaim, { id })));
}

/** One process after the other, newest first. The second is searched only when the page reaches it. */
function recentClaims(desk: Desk): Pager<Claim> {
  const { processes, listDays } = desk.host.options;
  return async (after, size) => {
    const last = after === undefined ? undefined : placeOf(after);
    if (after !== undefined && !last) throw invalidInput([fault('after', 'is not a cursor of this list')]);
    const sentTo = today(TIME_ZONE);
    const rows: Row<Claim>[] = [];
    for (const process of processes.slice(last ? processes.indexOf(last.process) : 0)) {
      if (rows.length >= size) break;
      const search = { process, sentFrom: addTo(sentTo, { days: -listDays }), sentTo };
      const claims = await searchClaims(desk, search, process === last?.process);
      const ahead = claims.filter(({ number }) => process !== last?.process || String(number) < last.key);
      ahead.sort((a, b) => (String(a.number) < String(b.number) ? 1 : -1));
      rows.push(...ahead.slice(0, size - rows.length).map((node) => ({ node, position: node.id })));
    }
    return rows;
  };
}

export function claimReader(desk: Desk): ClaimReader {
  return {
    async get(id) {
      const place = placeOf(id);
      if (!place) return undefined;
      const { process, key } = place;
      const summary = await desk.read(process, ['summary', key], (api) => api.summary(key));
      return summary && toClaim(desk.host.options, process, summary);
    },
    list: () => recentClaims(desk),
  };
}
