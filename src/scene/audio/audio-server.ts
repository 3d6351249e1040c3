import { dbToLinear, linearToDb } from "../../variant";
import type { float, int, StringName } from "../../variant/variant-type";

const master = { volumeDb: 0, isMuted: false };

function busAt(index: int): typeof master {
  if (index !== 0) throw new RangeError(`There is no audio bus ${index}. Pozzo has only "Master", at 0.`);
  return master;
}

/** The volume of the whole game. All sound goes through one bus, "Master", whose index is 0. */
export const AudioServer = {
  /** 0 for "Master", and -1 for any other name. */
  getBusIndex: (name: StringName): int => (name === "Master" ? 0 : -1),
  /** A bus's volume in decibels. */
  getBusVolumeDb: (bus: int): float => busAt(bus).volumeDb,
  /** Sets a bus's volume in decibels: 0 leaves sounds as they are, and -6 halves them. */
  setBusVolumeDb(bus: int, volumeDb: float): void {
    if (typeof volumeDb !== "number" || !(volumeDb < Infinity))
      throw new RangeError(`${volumeDb} is not a volume.`);
    busAt(bus).volumeDb = volumeDb;
  },
  /** A bus's volume as a factor. */
  getBusVolumeLinear: (bus: int): float => dbToLinear(busAt(bus).volumeDb),
  /** Sets a bus's volume as a factor: 0 is silence, and 1 leaves sounds as they are. */
  setBusVolumeLinear: (bus: int, volume: float): void => AudioServer.setBusVolumeDb(bus, linearToDb(volume)),
  /** Whether a bus is muted. */
  isBusMute: (bus: int): boolean => busAt(bus).isMuted,
  /** Silences a bus, or lets it be heard again. Its sounds go on meanwhile. */
  setBusMute(bus: int, isMuted: boolean): void {
    busAt(bus).isMuted = isMuted;
  },
};
