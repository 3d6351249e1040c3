export { AudioServer } from "./audio-server";
export { AudioStream, AudioStreamMP3, AudioStreamOggVorbis, AudioStreamWAV } from "./audio-stream";
export { AudioStreamPlayer } from "./audio-stream-player";
export { AudioStreamPlayer2D } from "./audio-stream-player-2d";
export { AudioStreamPlayer3D } from "./audio-stream-player-3d";
