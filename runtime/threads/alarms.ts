// The threads that wait until a deadline, in a binary heap. Each knows its index, so one that wakes early can be removed.
import type { ThreadRecord } from './records.ts';

const alarms: ThreadRecord[] = [];

function placeAlarm(record: ThreadRecord, index: number): void {
  alarms[index] = record;
  record.alarmIndex = index;
}

function settleAlarm(record: ThreadRecord, start: number): void {
  let index = start;
  for (let parent; index > 0 && alarms[(parent = (index - 1) >> 1)].deadline > record.deadline; index = parent)
    placeAlarm(alarms[parent], index);
  for (let child; (child = 2 * index + 1) < alarms.length; index = child) {
    if (child + 1 < alarms.length && alarms[child + 1].deadline < alarms[child].deadline) child++;
    if (alarms[child].deadline >= record.deadline) break;
    placeAlarm(alarms[child], index);
  }
  placeAlarm(record, index);
}

export function setAlarm(record: ThreadRecord, deadline: number): void {
  record.deadline = deadline;
  settleAlarm(record, alarms.push(record) - 1);
}

export function clearAlarm(record: ThreadRecord): void {
  if (record.alarmIndex < 0) return;
  const last = alarms.pop()!;
  if (last !== record) settleAlarm(last, record.alarmIndex);
  record.alarmIndex = -1;
}

export const nextAlarm = (): ThreadRecord | undefined => alarms[0];
