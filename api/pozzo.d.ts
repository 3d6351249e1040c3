export declare class AABB extends BoxBase<AABB, Vector3> {
    constructor(from?: AABB);
    constructor(position: Vector3, size: Vector3);
    protected create(position: Vector3, size: Vector3): AABB;
    static fromArray(numbers: readonly number[]): AABB;
    getEndpoint(index: number): Vector3;
    getLongestAxis(): Vector3;
    getLongestAxisIndex(): number;
    getLongestAxisSize(): number;
    getShortestAxis(): Vector3;
    getShortestAxisIndex(): number;
    getShortestAxisSize(): number;
    getSupport(direction: Vector3): Vector3;
    getVolume(): number;
    hasSurface(): boolean;
    hasVolume(): boolean;
    intersectsPlane(plane: Plane): boolean;
    intersectsRay(from: Vector3, direction: Vector3): Vector3 | null;
    intersectsSegment(from: Vector3, to: Vector3): Vector3 | null;
    protected isClosed(): boolean;
    readonly position: Vector3;
    readonly size: Vector3;
}
export declare class AcceptDialog extends Window {
    constructor();
    addButton(text: string, right?: boolean, action?: string): Button;
    addCancelButton(name?: string): Button;
    get canceled(): Signal;
    get confirmed(): Signal;
    get customAction(): Signal<[
        action: string
    ]>;
    accessor dialogAutowrap: boolean;
    accessor dialogCloseOnEscape: boolean;
    accessor dialogHideOnOk: boolean;
    accessor dialogText: string;
    getCloseOnEscape(): boolean;
    getHideOnOk(): boolean;
    getLabel(): Label;
    getOkButton(): Button;
    getOkButtonText(): string;
    getText(): string;
    hasAutowrap(): boolean;
    accessor okButtonText: string;
    registerTextEnter(lineEdit: Control): void;
    removeButton(button: Button): void;
    setAutowrap(value: boolean): void;
    setCloseOnEscape(value: boolean): void;
    setHideOnOk(value: boolean): void;
    setOkButtonText(value: string): void;
    setText(value: string): void;
}
export declare class AnimatableBody2D extends StaticBody2D {
}
export declare class AnimatableBody3D extends StaticBody3D {
}
export declare class AnimatedSprite2D extends Node2D {
    accessor animation: StringName;
    get animationChanged(): Signal;
    get animationFinished(): Signal;
    get animationLooped(): Signal;
    accessor autoplay: string;
    accessor centered: boolean;
    accessor flipH: boolean;
    accessor flipV: boolean;
    accessor frame: int;
    get frameChanged(): Signal;
    accessor frameProgress: float;
    getAnimation(): StringName;
    getAutoplay(): string;
    getFrame(): int;
    getFrameProgress(): float;
    getOffset(): Vector2;
    getPlayingSpeed(): float;
    getRect(): Rect2;
    getSpeedScale(): float;
    getSpriteFrames(): SpriteFrames | null;
    isCentered(): boolean;
    isFlippedH(): boolean;
    isFlippedV(): boolean;
    isPlaying(): boolean;
    accessor offset: Vector2;
    pause(): void;
    play(name?: StringName, customSpeed?: float, fromEnd?: boolean): void;
    playBackwards(name?: StringName): void;
    setAnimation(value: StringName): void;
    setAutoplay(value: string): void;
    setCentered(value: boolean): void;
    setFlipH(value: boolean): void;
    setFlipV(value: boolean): void;
    setFrame(value: int): void;
    setFrameAndProgress(frame: int, progress: float): void;
    setFrameProgress(value: float): void;
    setOffset(value: Vector2): void;
    setSpeedScale(value: float): void;
    setSpriteFrames(value: SpriteFrames | null): void;
    accessor speedScale: float;
    accessor spriteFrames: SpriteFrames | null;
    get spriteFramesChanged(): Signal;
    stop(): void;
}
export declare class Animation extends Resource {
    static readonly FIND_MODE_APPROX = 1;
    static readonly FIND_MODE_EXACT = 2;
    static readonly FIND_MODE_NEAREST = 0;
    static readonly INTERPOLATION_CUBIC = 2;
    static readonly INTERPOLATION_CUBIC_ANGLE = 4;
    static readonly INTERPOLATION_LINEAR = 1;
    static readonly INTERPOLATION_LINEAR_ANGLE = 3;
    static readonly INTERPOLATION_NEAREST = 0;
    static readonly LOOP_LINEAR = 1;
    static readonly LOOP_NONE = 0;
    static readonly LOOP_PINGPONG = 2;
    static readonly TYPE_ANIMATION = 8;
    static readonly TYPE_AUDIO = 7;
    static readonly TYPE_BEZIER = 6;
    static readonly TYPE_METHOD = 5;
    static readonly TYPE_POSITION_3D = 1;
    static readonly TYPE_ROTATION_3D = 2;
    static readonly TYPE_SCALE_3D = 3;
    static readonly TYPE_VALUE = 0;
    static readonly UPDATE_CAPTURE = 2;
    static readonly UPDATE_CONTINUOUS = 0;
    static readonly UPDATE_DISCRETE = 1;
    addTrack(type: int, atPosition?: int): int;
    animationTrackInsertKey(track: int, time: float, animation: StringName): int;
    audioTrackInsertKey(track: int, time: float, stream: Resource, startOffset?: float, endOffset?: float): int;
    bezierTrackInsertKey(track: int, time: float, value: float, inHandle?: Vector2, outHandle?: Vector2): int;
    bezierTrackInterpolate(track: int, time: float): float;
    clear(): void;
    findTrack(path: NodePath, type: int): int;
    getLength(): float;
    getLoopMode(): int;
    getTrackCount(): int;
    get length(): float;
    set length(value: float);
    accessor loopMode: int;
    methodTrackGetName(track: int, key: int): StringName;
    methodTrackGetParams(track: int, key: int): unknown[];
    positionTrackInsertKey(track: int, time: float, position: Vector3): int;
    positionTrackInterpolate(track: int, time: float): Vector3;
    removeTrack(track: int): void;
    rotationTrackInsertKey(track: int, time: float, rotation: Quaternion): int;
    rotationTrackInterpolate(track: int, time: float): Quaternion;
    scaleTrackInsertKey(track: int, time: float, scale: Vector3): int;
    scaleTrackInterpolate(track: int, time: float): Vector3;
    setLength(value: float): void;
    setLoopMode(value: int): void;
    trackFindKey(track: int, time: float, findMode?: int): int;
    trackGetInterpolationLoopWrap(track: int): boolean;
    trackGetInterpolationType(track: int): int;
    trackGetKeyCount(track: int): int;
    trackGetKeyTime(track: int, key: int): float;
    trackGetKeyTransition(track: int, key: int): float;
    trackGetKeyValue(track: int, key: int): unknown;
    trackGetPath(track: int): NodePath;
    trackGetType(track: int): int;
    trackInsertKey(track: int, time: float, key: unknown, transition?: float): int;
    trackIsEnabled(track: int): boolean;
    trackRemoveKey(track: int, key: int): void;
    trackSetEnabled(track: int, enabled: boolean): void;
    trackSetInterpolationLoopWrap(track: int, wraps: boolean): void;
    trackSetInterpolationType(track: int, interpolation: int): void;
    trackSetKeyTime(track: int, key: int, time: float): void;
    trackSetKeyTransition(track: int, key: int, transition: float): void;
    trackSetKeyValue(track: int, key: int, value: unknown): void;
    trackSetPath(track: int, path: NodePath): void;
    valueTrackGetUpdateMode(track: int): int;
    valueTrackInterpolate(track: int, time: float): unknown;
    valueTrackSetUpdateMode(track: int, mode: int): void;
}
export declare class AnimationLibrary extends Resource {
    addAnimation(name: StringName, animation: Animation): int;
    get animationAdded(): Signal<[
        name: StringName
    ]>;
    get animationRemoved(): Signal<[
        name: StringName
    ]>;
    get animationRenamed(): Signal<[
        oldName: StringName,
        newName: StringName
    ]>;
    getAnimation(name: StringName): Animation | null;
    getAnimationList(): StringName[];
    getAnimationListSize(): int;
    hasAnimation(name: StringName): boolean;
    removeAnimation(name: StringName): void;
    renameAnimation(name: StringName, newName: StringName): void;
}
export declare class AnimationMixer extends Node {
    static readonly ANIMATION_CALLBACK_MODE_METHOD_DEFERRED = 0;
    static readonly ANIMATION_CALLBACK_MODE_METHOD_IMMEDIATE = 1;
    static readonly ANIMATION_CALLBACK_MODE_PROCESS_IDLE = 1;
    static readonly ANIMATION_CALLBACK_MODE_PROCESS_MANUAL = 2;
    static readonly ANIMATION_CALLBACK_MODE_PROCESS_PHYSICS = 0;
    accessor active: boolean;
    addAnimationLibrary(name: StringName, library: AnimationLibrary): int;
    get animationFinished(): Signal<[
        name: StringName
    ]>;
    get animationStarted(): Signal<[
        name: StringName
    ]>;
    accessor callbackModeMethod: int;
    accessor callbackModeProcess: int;
    findAnimation(animation: Animation): StringName;
    getAnimation(name: StringName): Animation | null;
    getAnimationLibrary(name: StringName): AnimationLibrary | null;
    getAnimationLibraryList(): StringName[];
    getAnimationList(): string[];
    getCallbackModeMethod(): int;
    getCallbackModeProcess(): int;
    getRootNode(): NodePath;
    hasAnimation(name: StringName): boolean;
    hasAnimationLibrary(name: StringName): boolean;
    isActive(): boolean;
    removeAnimationLibrary(name: StringName): void;
    accessor rootNode: NodePath;
    setActive(value: boolean): void;
    setCallbackModeMethod(value: int): void;
    setCallbackModeProcess(value: int): void;
    setRootNode(value: NodePath): void;
}
export declare class AnimationPlayer extends AnimationMixer {
    advance(delta: float): void;
    get animationChanged(): Signal<[
        oldName: StringName,
        newName: StringName
    ]>;
    animationGetNext(from: StringName): StringName;
    animationSetNext(from: StringName, to: StringName): void;
    get assignedAnimation(): StringName;
    set assignedAnimation(name: StringName);
    accessor autoplay: StringName;
    clearCaches(): void;
    clearQueue(): void;
    get currentAnimation(): StringName;
    set currentAnimation(name: StringName);
    get currentAnimationChanged(): Signal<[
        name: StringName
    ]>;
    get currentAnimationLength(): float;
    get currentAnimationPosition(): float;
    getAssignedAnimation(): StringName;
    getAutoplay(): StringName;
    getBlendTime(from: StringName, to: StringName): float;
    getCurrentAnimation(): StringName;
    getCurrentAnimationLength(): float;
    getCurrentAnimationPosition(): float;
    getDefaultBlendTime(): float;
    getPlayingSpeed(): float;
    getQueue(): StringName[];
    getSpeedScale(): float;
    isPlaying(): boolean;
    pause(): void;
    play(name?: StringName, customBlend?: float, customSpeed?: float, fromEnd?: boolean): void;
    playBackwards(name?: StringName, customBlend?: float): void;
    accessor playbackDefaultBlendTime: float;
    queue(name: StringName): void;
    seek(seconds: float, update?: boolean, updateOnly?: boolean): void;
    setAssignedAnimation(value: StringName): void;
    setAutoplay(value: StringName): void;
    setBlendTime(from: StringName, to: StringName, seconds: float): void;
    setCurrentAnimation(value: StringName): void;
    setDefaultBlendTime(value: float): void;
    setSpeedScale(value: float): void;
    accessor speedScale: float;
    stop(keepState?: boolean): void;
}
type AnyDecorator = (target: unknown, context: ExportContext | ClassMethodDecoratorContext) => void;
export declare class Area2D extends CollisionObject2D {
    get areaEntered(): Signal<[
        area: Area2D
    ]>;
    get areaExited(): Signal<[
        area: Area2D
    ]>;
    get bodyEntered(): Signal<[
        body: Node2D
    ]>;
    get bodyExited(): Signal<[
        body: Node2D
    ]>;
    getOverlappingAreas(): Area2D[];
    getOverlappingBodies(): Node2D[];
    hasOverlappingAreas(): boolean;
    hasOverlappingBodies(): boolean;
    isMonitorable(): boolean;
    isMonitoring(): boolean;
    accessor monitorable: boolean;
    accessor monitoring: boolean;
    overlapsArea(area: Node): boolean;
    overlapsBody(body: Node): boolean;
    setMonitorable(value: boolean): void;
    setMonitoring(value: boolean): void;
}
export declare class Area3D extends CollisionObject3D {
    get areaEntered(): Signal<[
        area: Area3D
    ]>;
    get areaExited(): Signal<[
        area: Area3D
    ]>;
    get bodyEntered(): Signal<[
        body: Node3D
    ]>;
    get bodyExited(): Signal<[
        body: Node3D
    ]>;
    getOverlappingAreas(): Area3D[];
    getOverlappingBodies(): Node3D[];
    hasOverlappingAreas(): boolean;
    hasOverlappingBodies(): boolean;
    isMonitorable(): boolean;
    isMonitoring(): boolean;
    accessor monitorable: boolean;
    accessor monitoring: boolean;
    overlapsArea(area: Node): boolean;
    overlapsBody(body: Node): boolean;
    setMonitorable(value: boolean): void;
    setMonitoring(value: boolean): void;
}
export declare class ArrayMesh extends Mesh {
    addSurfaceFromArrays(primitive: int, arrays: readonly unknown[]): void;
    clearSurfaces(): void;
    surfaceFindByName(name: string): int;
    surfaceGetArrayIndexLen(index: int): int;
    surfaceGetArrayLen(index: int): int;
    surfaceGetFormat(index: int): int;
    surfaceGetName(index: int): string;
    surfaceGetPrimitiveType(index: int): int;
    surfaceRemove(index: int): void;
    surfaceSetMaterial(index: int, material: Material | null): void;
    surfaceSetName(index: int, name: string): void;
}
export declare class AspectRatioContainer extends Container {
    static readonly ALIGNMENT_BEGIN = 0;
    static readonly ALIGNMENT_CENTER = 1;
    static readonly ALIGNMENT_END = 2;
    static readonly STRETCH_COVER = 3;
    static readonly STRETCH_FIT = 2;
    static readonly STRETCH_HEIGHT_CONTROLS_WIDTH = 1;
    static readonly STRETCH_WIDTH_CONTROLS_HEIGHT = 0;
    accessor alignmentHorizontal: int;
    accessor alignmentVertical: int;
    getAlignmentHorizontal(): int;
    getAlignmentVertical(): int;
    getRatio(): float;
    getStretchMode(): int;
    accessor ratio: float;
    setAlignmentHorizontal(value: int): void;
    setAlignmentVertical(value: int): void;
    setRatio(value: float): void;
    setStretchMode(value: int): void;
    accessor stretchMode: int;
}
export declare class AtlasTexture extends Texture2D {
    accessor atlas: Texture2D | null;
    getAtlas(): Texture2D | null;
    getHeight(): int;
    getImage(): Image | null;
    getMargin(): Rect2;
    getRegion(): Rect2;
    getWidth(): int;
    accessor margin: Rect2;
    accessor region: Rect2;
    setAtlas(value: Texture2D | null): void;
    setMargin(value: Rect2): void;
    setRegion(value: Rect2): void;
}
export declare const AudioServer: {
    getBusIndex: (name: StringName) => int;
    getBusVolumeDb: (bus: int) => float;
    setBusVolumeDb(bus: int, volumeDb: float): void;
    getBusVolumeLinear: (bus: int) => float;
    setBusVolumeLinear: (bus: int, volume: float) => void;
    isBusMute: (bus: int) => boolean;
    setBusMute(bus: int, isMuted: boolean): void;
};
export declare class AudioStream extends Resource {
    getLength(): float;
}
export declare class AudioStreamMP3 extends AudioStream {
    getLoopOffset(): float;
    hasLoop(): boolean;
    accessor loop: boolean;
    accessor loopOffset: float;
    setLoop(value: boolean): void;
    setLoopOffset(value: float): void;
}
export declare class AudioStreamOggVorbis extends AudioStream {
    getLoopOffset(): float;
    hasLoop(): boolean;
    accessor loop: boolean;
    accessor loopOffset: float;
    setLoop(value: boolean): void;
    setLoopOffset(value: float): void;
}
export declare class AudioStreamPlayer extends Node {
    accessor autoplay: boolean;
    get finished(): Signal;
    getMaxPolyphony(): int;
    getPitchScale(): float;
    getPlaybackPosition(): float;
    getStream(): AudioStream | null;
    getStreamPaused(): boolean;
    getVolumeDb(): float;
    getVolumeLinear(): float;
    isAutoplayEnabled(): boolean;
    isPlaying(): boolean;
    accessor maxPolyphony: int;
    accessor pitchScale: float;
    play(fromPosition?: float): void;
    get playing(): boolean;
    set playing(value: boolean);
    seek(toPosition: float): void;
    setAutoplay(value: boolean): void;
    setMaxPolyphony(value: int): void;
    setPitchScale(value: float): void;
    setPlaying(value: boolean): void;
    setStream(value: AudioStream | null): void;
    setStreamPaused(value: boolean): void;
    setVolumeDb(value: float): void;
    setVolumeLinear(value: float): void;
    stop(): void;
    accessor stream: AudioStream | null;
    get streamPaused(): boolean;
    set streamPaused(value: boolean);
    accessor volumeDb: float;
    get volumeLinear(): float;
    set volumeLinear(value: float);
}
export declare class AudioStreamPlayer2D extends Node2D {
    accessor attenuation: float;
    accessor autoplay: boolean;
    get finished(): Signal;
    getAttenuation(): float;
    getMaxDistance(): float;
    getMaxPolyphony(): int;
    getPanningStrength(): float;
    getPitchScale(): float;
    getPlaybackPosition(): float;
    getStream(): AudioStream | null;
    getStreamPaused(): boolean;
    getVolumeDb(): float;
    getVolumeLinear(): float;
    isAutoplayEnabled(): boolean;
    isPlaying(): boolean;
    accessor maxDistance: float;
    accessor maxPolyphony: int;
    accessor panningStrength: float;
    accessor pitchScale: float;
    play(fromPosition?: float): void;
    get playing(): boolean;
    set playing(value: boolean);
    seek(toPosition: float): void;
    setAttenuation(value: float): void;
    setAutoplay(value: boolean): void;
    setMaxDistance(value: float): void;
    setMaxPolyphony(value: int): void;
    setPanningStrength(value: float): void;
    setPitchScale(value: float): void;
    setPlaying(value: boolean): void;
    setStream(value: AudioStream | null): void;
    setStreamPaused(value: boolean): void;
    setVolumeDb(value: float): void;
    setVolumeLinear(value: float): void;
    stop(): void;
    accessor stream: AudioStream | null;
    get streamPaused(): boolean;
    set streamPaused(value: boolean);
    accessor volumeDb: float;
    get volumeLinear(): float;
    set volumeLinear(value: float);
}
export declare class AudioStreamPlayer3D extends Node3D {
    static readonly ATTENUATION_DISABLED = 3;
    static readonly ATTENUATION_INVERSE_DISTANCE = 0;
    static readonly ATTENUATION_INVERSE_SQUARE_DISTANCE = 1;
    static readonly ATTENUATION_LOGARITHMIC = 2;
    accessor attenuationModel: int;
    accessor autoplay: boolean;
    get finished(): Signal;
    getAttenuationModel(): int;
    getMaxDb(): float;
    getMaxDistance(): float;
    getMaxPolyphony(): int;
    getPanningStrength(): float;
    getPitchScale(): float;
    getPlaybackPosition(): float;
    getStream(): AudioStream | null;
    getStreamPaused(): boolean;
    getUnitSize(): float;
    getVolumeDb(): float;
    getVolumeLinear(): float;
    isAutoplayEnabled(): boolean;
    isPlaying(): boolean;
    accessor maxDb: float;
    accessor maxDistance: float;
    accessor maxPolyphony: int;
    accessor panningStrength: float;
    accessor pitchScale: float;
    play(fromPosition?: float): void;
    get playing(): boolean;
    set playing(value: boolean);
    seek(toPosition: float): void;
    setAttenuationModel(value: int): void;
    setAutoplay(value: boolean): void;
    setMaxDb(value: float): void;
    setMaxDistance(value: float): void;
    setMaxPolyphony(value: int): void;
    setPanningStrength(value: float): void;
    setPitchScale(value: float): void;
    setPlaying(value: boolean): void;
    setStream(value: AudioStream | null): void;
    setStreamPaused(value: boolean): void;
    setUnitSize(value: float): void;
    setVolumeDb(value: float): void;
    setVolumeLinear(value: float): void;
    stop(): void;
    accessor stream: AudioStream | null;
    get streamPaused(): boolean;
    set streamPaused(value: boolean);
    accessor unitSize: float;
    accessor volumeDb: float;
    get volumeLinear(): float;
    set volumeLinear(value: float);
}
export declare class AudioStreamWAV extends AudioStream {
    static readonly LOOP_DISABLED = 0;
    static readonly LOOP_FORWARD = 1;
    getLoopBegin(): int;
    getLoopEnd(): int;
    getLoopMode(): int;
    getMixRate(): int;
    accessor loopBegin: int;
    accessor loopEnd: int;
    accessor loopMode: int;
    get mixRate(): int;
    setLoopBegin(value: int): void;
    setLoopEnd(value: int): void;
    setLoopMode(value: int): void;
}
export declare class BaseButton extends Control {
    constructor();
    static readonly ACTION_MODE_BUTTON_PRESS = 0;
    static readonly ACTION_MODE_BUTTON_RELEASE = 1;
    static readonly DRAW_DISABLED = 3;
    static readonly DRAW_HOVER = 2;
    static readonly DRAW_HOVER_PRESSED = 4;
    static readonly DRAW_NORMAL = 0;
    static readonly DRAW_PRESSED = 1;
    _pressed?(): void;
    _toggled?(toggledOn: boolean): void;
    accessor actionMode: int;
    get buttonDown(): Signal;
    accessor buttonGroup: ButtonGroup | null;
    accessor buttonMask: int;
    get buttonPressed(): boolean;
    set buttonPressed(pressed: boolean);
    get buttonUp(): Signal;
    accessor disabled: boolean;
    getActionMode(): int;
    getButtonGroup(): ButtonGroup | null;
    getButtonMask(): int;
    getDrawMode(): int;
    getShortcut(): Shortcut | null;
    getTooltip(atPosition?: Vector2): string;
    isDisabled(): boolean;
    isHovered(): boolean;
    isPressed(): boolean;
    isShortcutInTooltipEnabled(): boolean;
    isToggleMode(): boolean;
    get pressed(): Signal;
    setActionMode(value: int): void;
    setButtonGroup(value: ButtonGroup | null): void;
    setButtonMask(value: int): void;
    setDisabled(value: boolean): void;
    setPressed(value: boolean): void;
    setPressedNoSignal(pressed: boolean): void;
    setShortcut(value: Shortcut | null): void;
    setShortcutInTooltip(value: boolean): void;
    setToggleMode(value: boolean): void;
    accessor shortcut: Shortcut | null;
    accessor shortcutInTooltip: boolean;
    accessor toggleMode: boolean;
    get toggled(): Signal<[
        toggledOn: boolean
    ]>;
}
export declare class BaseMaterial3D extends Material {
    static readonly BILLBOARD_DISABLED = 0;
    static readonly BILLBOARD_ENABLED = 1;
    static readonly BILLBOARD_FIXED_Y = 2;
    static readonly BLEND_MODE_ADD = 1;
    static readonly BLEND_MODE_MIX = 0;
    static readonly BLEND_MODE_MUL = 3;
    static readonly BLEND_MODE_PREMULT_ALPHA = 4;
    static readonly BLEND_MODE_SUB = 2;
    static readonly CULL_BACK = 0;
    static readonly CULL_DISABLED = 2;
    static readonly CULL_FRONT = 1;
    static readonly EMISSION_OP_ADD = 0;
    static readonly EMISSION_OP_MULTIPLY = 1;
    static readonly SHADING_MODE_PER_PIXEL = 1;
    static readonly SHADING_MODE_PER_VERTEX = 2;
    static readonly SHADING_MODE_UNSHADED = 0;
    static readonly TEXTURE_CHANNEL_ALPHA = 3;
    static readonly TEXTURE_CHANNEL_BLUE = 2;
    static readonly TEXTURE_CHANNEL_GRAYSCALE = 4;
    static readonly TEXTURE_CHANNEL_GREEN = 1;
    static readonly TEXTURE_CHANNEL_RED = 0;
    static readonly TEXTURE_FILTER_LINEAR = 1;
    static readonly TEXTURE_FILTER_LINEAR_WITH_MIPMAPS = 3;
    static readonly TEXTURE_FILTER_LINEAR_WITH_MIPMAPS_ANISOTROPIC = 5;
    static readonly TEXTURE_FILTER_NEAREST = 0;
    static readonly TEXTURE_FILTER_NEAREST_WITH_MIPMAPS = 2;
    static readonly TEXTURE_FILTER_NEAREST_WITH_MIPMAPS_ANISOTROPIC = 4;
    static readonly TRANSPARENCY_ALPHA = 1;
    static readonly TRANSPARENCY_ALPHA_DEPTH_PRE_PASS = 4;
    static readonly TRANSPARENCY_ALPHA_HASH = 3;
    static readonly TRANSPARENCY_ALPHA_SCISSOR = 2;
    static readonly TRANSPARENCY_DISABLED = 0;
    accessor albedoColor: Color;
    accessor albedoTexture: Texture2D | null;
    accessor alphaScissorThreshold: float;
    accessor billboardKeepScale: boolean;
    accessor billboardMode: int;
    accessor blendMode: int;
    accessor cullMode: int;
    accessor emission: Color;
    accessor emissionEnabled: boolean;
    accessor emissionEnergyMultiplier: float;
    accessor emissionOperator: int;
    accessor emissionTexture: Texture2D | null;
    accessor fixedSize: boolean;
    getAlbedo(): Color;
    getAlbedoTexture(): Texture2D | null;
    getAlphaScissorThreshold(): float;
    getBillboardMode(): int;
    getBlendMode(): int;
    getCullMode(): int;
    getEmission(): Color;
    getEmissionEnergyMultiplier(): float;
    getEmissionOperator(): int;
    getEmissionTexture(): Texture2D | null;
    getMetallic(): float;
    getMetallicTexture(): Texture2D | null;
    getMetallicTextureChannel(): int;
    getNormalScale(): float;
    getNormalTexture(): Texture2D | null;
    getPointSize(): float;
    getRenderPriority(): int;
    getRoughness(): float;
    getRoughnessTexture(): Texture2D | null;
    getRoughnessTextureChannel(): int;
    getShadingMode(): int;
    getSpecular(): float;
    getTextureFilter(): int;
    getTransparency(): int;
    getUv1Offset(): Vector3;
    getUv1Scale(): Vector3;
    isBillboardKeepScale(): boolean;
    isEmissionEnabled(): boolean;
    isFixedSize(): boolean;
    isNoDepthTest(): boolean;
    isNormalEnabled(): boolean;
    isTextureRepeat(): boolean;
    isUsePointSize(): boolean;
    isVertexColorIsSrgb(): boolean;
    isVertexColorUseAsAlbedo(): boolean;
    accessor metallic: float;
    accessor metallicSpecular: float;
    accessor metallicTexture: Texture2D | null;
    accessor metallicTextureChannel: int;
    accessor noDepthTest: boolean;
    accessor normalEnabled: boolean;
    accessor normalScale: float;
    accessor normalTexture: Texture2D | null;
    accessor pointSize: float;
    accessor renderPriority: int;
    accessor roughness: float;
    accessor roughnessTexture: Texture2D | null;
    accessor roughnessTextureChannel: int;
    setAlbedo(value: Color): void;
    setAlbedoTexture(value: Texture2D | null): void;
    setAlphaScissorThreshold(value: float): void;
    setBillboardKeepScale(value: boolean): void;
    setBillboardMode(value: int): void;
    setBlendMode(value: int): void;
    setCullMode(value: int): void;
    setEmission(value: Color): void;
    setEmissionEnabled(value: boolean): void;
    setEmissionEnergyMultiplier(value: float): void;
    setEmissionOperator(value: int): void;
    setEmissionTexture(value: Texture2D | null): void;
    setFixedSize(value: boolean): void;
    setMetallic(value: float): void;
    setMetallicTexture(value: Texture2D | null): void;
    setMetallicTextureChannel(value: int): void;
    setNoDepthTest(value: boolean): void;
    setNormalEnabled(value: boolean): void;
    setNormalScale(value: float): void;
    setNormalTexture(value: Texture2D | null): void;
    setPointSize(value: float): void;
    setRenderPriority(value: int): void;
    setRoughness(value: float): void;
    setRoughnessTexture(value: Texture2D | null): void;
    setRoughnessTextureChannel(value: int): void;
    setShadingMode(value: int): void;
    setSpecular(value: float): void;
    setTextureFilter(value: int): void;
    setTextureRepeat(value: boolean): void;
    setTransparency(value: int): void;
    setUsePointSize(value: boolean): void;
    setUv1Offset(value: Vector3): void;
    setUv1Scale(value: Vector3): void;
    setVertexColorIsSrgb(value: boolean): void;
    setVertexColorUseAsAlbedo(value: boolean): void;
    accessor shadingMode: int;
    accessor textureFilter: int;
    accessor textureRepeat: boolean;
    accessor transparency: int;
    accessor usePointSize: boolean;
    accessor uv1Offset: Vector3;
    accessor uv1Scale: Vector3;
    accessor vertexColorIsSrgb: boolean;
    accessor vertexColorUseAsAlbedo: boolean;
}
export declare class Basis extends MathValue {
    constructor(from?: Basis | Quaternion);
    constructor(axis: Vector3, angle: number);
    constructor(x: Vector3, y: Vector3, z: Vector3);
    static readonly FLIP_X: Basis;
    static readonly FLIP_Y: Basis;
    static readonly FLIP_Z: Basis;
    static readonly IDENTITY: Basis;
    determinant(): number;
    div(by: number): Basis;
    equals(other: unknown): boolean;
    static fromArray(numbers: readonly number[]): Basis;
    static fromEuler(euler: Vector3, order?: number): Basis;
    static fromScale(scale: Vector3): Basis;
    getEuler(order?: number): Vector3;
    getRotationQuaternion(): Quaternion;
    getScale(): Vector3;
    inverse(): Basis;
    isConformal(): boolean;
    static lookingAt(target: Vector3, up?: Vector3, useModelFront?: boolean): Basis;
    mul(vector: Vector3): Vector3;
    mul(by: Basis | number): Basis;
    orthonormalized(): Basis;
    rotated(axis: Vector3, angle: number): Basis;
    scaled(scale: Vector3): Basis;
    scaledLocal(scale: Vector3): Basis;
    slerp(to: Basis, weight: number): Basis;
    tdotx(vector: Vector3): number;
    tdoty(vector: Vector3): number;
    tdotz(vector: Vector3): number;
    toArray(): number[];
    toString(): string;
    transposed(): Basis;
    withX(x: Vector3): Basis;
    withY(y: Vector3): Basis;
    withZ(z: Vector3): Basis;
    readonly x: Vector3;
    readonly y: Vector3;
    readonly z: Vector3;
}
export declare class BoneAttachment3D extends Node3D {
    accessor boneName: string;
    getBoneName(): string;
    setBoneName(value: string): void;
}
declare abstract class BoxBase<B extends BoxBase<B, V>, V extends VectorBase<V>> extends MathValue {
    abs(): B;
    protected abstract create(position: V, size: V): B;
    encloses(other: B): boolean;
    get end(): V;
    expand(point: V): B;
    getCenter(): V;
    grow(amount: number): B;
    hasPoint(point: V): boolean;
    intersection(other: B): B;
    intersects(other: B, includeBorders?: boolean): boolean;
    protected isClosed(): boolean;
    merge(other: B): B;
    readonly position: V;
    readonly size: V;
    toArray(): number[];
    toString(): string;
    withEnd(end: V): B;
    withPosition(position: V): B;
    withSize(size: V): B;
}
export declare class BoxContainer extends Container {
    static readonly ALIGNMENT_BEGIN = 0;
    static readonly ALIGNMENT_CENTER = 1;
    static readonly ALIGNMENT_END = 2;
    addSpacer(begin: boolean): Control;
    accessor alignment: int;
    getAlignment(): int;
    isVertical(): boolean;
    setAlignment(value: int): void;
    setVertical(value: boolean): void;
    get vertical(): boolean;
    set vertical(value: boolean);
}
export declare class BoxMesh extends PrimitiveMesh {
    getSize(): Vector3;
    getSubdivideDepth(): int;
    getSubdivideHeight(): int;
    getSubdivideWidth(): int;
    setSize(value: Vector3): void;
    setSubdivideDepth(value: int): void;
    setSubdivideHeight(value: int): void;
    setSubdivideWidth(value: int): void;
    accessor size: Vector3;
    accessor subdivideDepth: int;
    accessor subdivideHeight: int;
    accessor subdivideWidth: int;
}
export declare class BoxShape3D extends Shape3D {
    getSize(): Vector3;
    setSize(value: Vector3): void;
    accessor size: Vector3;
}
export declare class Button extends BaseButton {
    accessor alignment: int;
    accessor autowrapMode: int;
    accessor clipText: boolean;
    accessor expandIcon: boolean;
    accessor flat: boolean;
    getAutowrapMode(): int;
    getButtonIcon(): Texture2D | null;
    getClipText(): boolean;
    getIconAlignment(): int;
    getText(): string;
    getTextAlignment(): int;
    getTextOverrunBehavior(): int;
    getVerticalIconAlignment(): int;
    accessor icon: Texture2D | null;
    accessor iconAlignment: int;
    isExpandIcon(): boolean;
    isFlat(): boolean;
    setAutowrapMode(value: int): void;
    setButtonIcon(value: Texture2D | null): void;
    setClipText(value: boolean): void;
    setExpandIcon(value: boolean): void;
    setFlat(value: boolean): void;
    setIconAlignment(value: int): void;
    setText(value: string): void;
    setTextAlignment(value: int): void;
    setTextOverrunBehavior(value: int): void;
    setVerticalIconAlignment(value: int): void;
    accessor text: string;
    accessor textOverrunBehavior: int;
    accessor verticalIconAlignment: int;
}
export declare class ButtonGroup extends Resource {
    constructor();
    accessor allowUnpress: boolean;
    getButtons(): BaseButton[];
    getPressedButton(): BaseButton | null;
    isAllowUnpress(): boolean;
    get pressed(): Signal<[
        button: BaseButton
    ]>;
    setAllowUnpress(value: boolean): void;
}
export declare const CORNER_BOTTOM_LEFT = 3;
export declare const CORNER_BOTTOM_RIGHT = 2;
export declare const CORNER_TOP_LEFT = 0;
export declare const CORNER_TOP_RIGHT = 1;
export type Callable = (...args: never[]) => unknown;
export declare class CallbackTweener extends Tweener {
    protected constructor();
    protected apply(): boolean;
    setDelay(delay: float): this;
}
export declare class Camera2D extends Node2D {
    static readonly ANCHOR_MODE_DRAG_CENTER = 1;
    static readonly ANCHOR_MODE_FIXED_TOP_LEFT = 0;
    static readonly CAMERA2D_PROCESS_IDLE = 1;
    static readonly CAMERA2D_PROCESS_PHYSICS = 0;
    align(): void;
    accessor anchorMode: int;
    accessor dragBottomMargin: float;
    accessor dragHorizontalEnabled: boolean;
    accessor dragLeftMargin: float;
    accessor dragRightMargin: float;
    accessor dragTopMargin: float;
    accessor dragVerticalEnabled: boolean;
    accessor enabled: boolean;
    forceUpdateScroll(): void;
    getAnchorMode(): int;
    getDragBottomMargin(): float;
    getDragLeftMargin(): float;
    getDragRightMargin(): float;
    getDragTopMargin(): float;
    getLimitBottom(): int;
    getLimitLeft(): int;
    getLimitRight(): int;
    getLimitTop(): int;
    getOffset(): Vector2;
    getPositionSmoothingSpeed(): float;
    getProcessCallback(): int;
    getRotationSmoothingSpeed(): float;
    getScreenCenterPosition(): Vector2;
    getScreenRotation(): float;
    getTargetPosition(): Vector2;
    getZoom(): Vector2;
    accessor ignoreRotation: boolean;
    isCurrent(): boolean;
    isDragHorizontalEnabled(): boolean;
    isDragVerticalEnabled(): boolean;
    isEnabled(): boolean;
    isIgnoringRotation(): boolean;
    isLimitEnabled(): boolean;
    isLimitSmoothingEnabled(): boolean;
    isPositionSmoothingEnabled(): boolean;
    isRotationSmoothingEnabled(): boolean;
    accessor limitBottom: int;
    accessor limitEnabled: boolean;
    accessor limitLeft: int;
    accessor limitRight: int;
    accessor limitSmoothed: boolean;
    accessor limitTop: int;
    makeCurrent(): void;
    accessor offset: Vector2;
    accessor positionSmoothingEnabled: boolean;
    accessor positionSmoothingSpeed: float;
    accessor processCallback: int;
    resetSmoothing(): void;
    accessor rotationSmoothingEnabled: boolean;
    accessor rotationSmoothingSpeed: float;
    setAnchorMode(value: int): void;
    setDragBottomMargin(value: float): void;
    setDragHorizontalEnabled(value: boolean): void;
    setDragLeftMargin(value: float): void;
    setDragRightMargin(value: float): void;
    setDragTopMargin(value: float): void;
    setDragVerticalEnabled(value: boolean): void;
    setEnabled(value: boolean): void;
    setIgnoreRotation(value: boolean): void;
    setLimitBottom(value: int): void;
    setLimitEnabled(value: boolean): void;
    setLimitLeft(value: int): void;
    setLimitRight(value: int): void;
    setLimitSmoothingEnabled(value: boolean): void;
    setLimitTop(value: int): void;
    setOffset(value: Vector2): void;
    setPositionSmoothingEnabled(value: boolean): void;
    setPositionSmoothingSpeed(value: float): void;
    setProcessCallback(value: int): void;
    setRotationSmoothingEnabled(value: boolean): void;
    setRotationSmoothingSpeed(value: float): void;
    setZoom(value: Vector2): void;
    accessor zoom: Vector2;
}
export declare class Camera3D extends Node3D {
    constructor();
    static readonly KEEP_HEIGHT = 1;
    static readonly KEEP_WIDTH = 0;
    static readonly PROJECTION_FRUSTUM = 2;
    static readonly PROJECTION_ORTHOGONAL = 1;
    static readonly PROJECTION_PERSPECTIVE = 0;
    accessor cullMask: int;
    accessor current: boolean;
    accessor environment: Environment | null;
    accessor far: float;
    accessor fov: float;
    accessor frustumOffset: Vector2;
    getCameraProjection(): Projection;
    getCameraTransform(): Transform3D;
    getCullMask(): int;
    getEnvironment(): Environment | null;
    getFar(): float;
    getFov(): float;
    getFrustum(): Plane[];
    getFrustumOffset(): Vector2;
    getHOffset(): float;
    getKeepAspectMode(): int;
    getNear(): float;
    getProjection(): int;
    getSize(): float;
    getVOffset(): float;
    accessor hOffset: float;
    isCurrent(): boolean;
    isPositionBehind(worldPoint: Vector3): boolean;
    isPositionInFrustum(worldPoint: Vector3): boolean;
    accessor keepAspect: int;
    makeCurrent(): void;
    accessor near: float;
    projectLocalRayNormal(screenPoint: Vector2): Vector3;
    projectPosition(screenPoint: Vector2, depth: float): Vector3;
    projectRayNormal(screenPoint: Vector2): Vector3;
    projectRayOrigin(screenPoint: Vector2): Vector3;
    accessor projection: int;
    setCullMask(value: int): void;
    setCurrent(value: boolean): void;
    setEnvironment(value: Environment | null): void;
    setFar(value: float): void;
    setFov(value: float): void;
    setFrustum(size: float, offset: Vector2, near: float, far: float): void;
    setFrustumOffset(value: Vector2): void;
    setHOffset(value: float): void;
    setKeepAspectMode(value: int): void;
    setNear(value: float): void;
    setOrthogonal(size: float, near: float, far: float): void;
    setPerspective(fov: float, near: float, far: float): void;
    setProjection(value: int): void;
    setSize(value: float): void;
    setVOffset(value: float): void;
    accessor size: float;
    unprojectPosition(worldPoint: Vector3): Vector2;
    accessor vOffset: float;
}
export declare class CanvasItem extends DrawingItem {
    static readonly NOTIFICATION_DRAW = 30;
    static readonly NOTIFICATION_VISIBILITY_CHANGED = 31;
    static readonly TEXTURE_FILTER_LINEAR = 2;
    static readonly TEXTURE_FILTER_LINEAR_WITH_MIPMAPS = 4;
    static readonly TEXTURE_FILTER_NEAREST = 1;
    static readonly TEXTURE_FILTER_NEAREST_WITH_MIPMAPS = 3;
    static readonly TEXTURE_FILTER_PARENT_NODE = 0;
    static readonly TEXTURE_REPEAT_DISABLED = 1;
    static readonly TEXTURE_REPEAT_ENABLED = 2;
    static readonly TEXTURE_REPEAT_MIRROR = 3;
    static readonly TEXTURE_REPEAT_PARENT_NODE = 0;
    _draw?(): void;
    get draw(): Signal;
    getCanvasTransform(): Transform2D;
    getGlobalMousePosition(): Vector2;
    getGlobalTransform(): Transform2D;
    getGlobalTransformWithCanvas(): Transform2D;
    getLocalMousePosition(): Vector2;
    getModulate(): Color;
    getScreenTransform(): Transform2D;
    getSelfModulate(): Color;
    getTextureFilter(): int;
    getTextureRepeat(): int;
    getTransform(): Transform2D;
    getViewportRect(): Rect2;
    getViewportTransform(): Transform2D;
    getWorld2D(): World2D;
    getZIndex(): int;
    get hidden(): Signal;
    hide(): void;
    isDrawBehindParentEnabled(): boolean;
    isSetAsTopLevel(): boolean;
    isVisible(): boolean;
    isVisibleInTree(): boolean;
    isYSortEnabled(): boolean;
    isZRelative(): boolean;
    makeCanvasPositionLocal(point: Vector2): Vector2;
    accessor modulate: Color;
    moveToFront(): void;
    notifyPropertyListChanged(): void;
    queueRedraw(): void;
    accessor selfModulate: Color;
    setAsTopLevel(value: boolean): void;
    setDrawBehindParent(value: boolean): void;
    setModulate(value: Color): void;
    setSelfModulate(value: Color): void;
    setTextureFilter(value: int): void;
    setTextureRepeat(value: int): void;
    setVisible(value: boolean): void;
    setYSortEnabled(value: boolean): void;
    setZAsRelative(value: boolean): void;
    setZIndex(value: int): void;
    show(): void;
    accessor showBehindParent: boolean;
    accessor textureFilter: int;
    accessor textureRepeat: int;
    accessor topLevel: boolean;
    get visibilityChanged(): Signal;
    accessor visible: boolean;
    accessor ySortEnabled: boolean;
    accessor zAsRelative: boolean;
    accessor zIndex: int;
}
export declare class CanvasLayer extends Node {
    getLayer(): int;
    getOffset(): Vector2;
    getRotation(): float;
    getScale(): Vector2;
    getTransform(): Transform2D;
    hide(): void;
    isVisible(): boolean;
    accessor layer: int;
    accessor offset: Vector2;
    accessor rotation: float;
    accessor scale: Vector2;
    setLayer(value: int): void;
    setOffset(value: Vector2): void;
    setRotation(value: float): void;
    setScale(value: Vector2): void;
    setTransform(value: Transform2D): void;
    setVisible(value: boolean): void;
    show(): void;
    get transform(): Transform2D;
    set transform(value: Transform2D);
    get visibilityChanged(): Signal;
    accessor visible: boolean;
}
export declare class CapsuleMesh extends PrimitiveMesh {
    getHeight(): float;
    getRadialSegments(): int;
    getRadius(): float;
    getRings(): int;
    accessor height: float;
    accessor radialSegments: int;
    accessor radius: float;
    accessor rings: int;
    setHeight(value: float): void;
    setRadialSegments(value: int): void;
    setRadius(value: float): void;
    setRings(value: int): void;
}
export declare class CapsuleShape2D extends Shape2D {
    getHeight(): float;
    getMidHeight(): float;
    getRadius(): float;
    get height(): float;
    set height(value: float);
    get midHeight(): float;
    set midHeight(value: float);
    get radius(): float;
    set radius(value: float);
    setHeight(value: float): void;
    setMidHeight(value: float): void;
    setRadius(value: float): void;
}
export declare class CapsuleShape3D extends Shape3D {
    getHeight(): float;
    getMidHeight(): float;
    getRadius(): float;
    get height(): float;
    set height(value: float);
    get midHeight(): float;
    set midHeight(value: float);
    get radius(): float;
    set radius(value: float);
    setHeight(value: float): void;
    setMidHeight(value: float): void;
    setRadius(value: float): void;
}
export declare class CenterContainer extends Container {
    isUsingTopLeft(): boolean;
    setUseTopLeft(value: boolean): void;
    accessor useTopLeft: boolean;
}
export declare class CharacterBody2D extends PhysicsBody2D {
    static readonly MOTION_MODE_FLOATING = 1;
    static readonly MOTION_MODE_GROUNDED = 0;
    static readonly PLATFORM_ON_LEAVE_ADD_UPWARD_VELOCITY = 1;
    static readonly PLATFORM_ON_LEAVE_ADD_VELOCITY = 0;
    static readonly PLATFORM_ON_LEAVE_DO_NOTHING = 2;
    applyFloorSnap(): void;
    accessor floorBlockOnWall: boolean;
    accessor floorConstantSpeed: boolean;
    accessor floorMaxAngle: float;
    accessor floorSnapLength: float;
    accessor floorStopOnSlope: boolean;
    getFloorAngle(upDirection?: Vector2): float;
    getFloorMaxAngle(): float;
    getFloorNormal(): Vector2;
    getFloorSnapLength(): float;
    getLastMotion(): Vector2;
    getLastSlideCollision(): KinematicCollision2D | null;
    getMaxSlides(): int;
    getMotionMode(): int;
    getPlatformFloorLayers(): int;
    getPlatformOnLeave(): int;
    getPlatformVelocity(): Vector2;
    getPlatformWallLayers(): int;
    getPositionDelta(): Vector2;
    getRealVelocity(): Vector2;
    getSafeMargin(): float;
    getSlideCollision(slideIdx: int): KinematicCollision2D;
    getSlideCollisionCount(): int;
    getUpDirection(): Vector2;
    getVelocity(): Vector2;
    getWallMinSlideAngle(): float;
    getWallNormal(): Vector2;
    isFloorBlockOnWallEnabled(): boolean;
    isFloorConstantSpeedEnabled(): boolean;
    isFloorStopOnSlopeEnabled(): boolean;
    isOnCeiling(): boolean;
    isOnCeilingOnly(): boolean;
    isOnFloor(): boolean;
    isOnFloorOnly(): boolean;
    isOnWall(): boolean;
    isOnWallOnly(): boolean;
    isSlideOnCeilingEnabled(): boolean;
    accessor maxSlides: int;
    accessor motionMode: int;
    moveAndSlide(): boolean;
    accessor platformFloorLayers: int;
    accessor platformOnLeave: int;
    accessor platformWallLayers: int;
    accessor safeMargin: float;
    setFloorBlockOnWallEnabled(value: boolean): void;
    setFloorConstantSpeedEnabled(value: boolean): void;
    setFloorMaxAngle(value: float): void;
    setFloorSnapLength(value: float): void;
    setFloorStopOnSlopeEnabled(value: boolean): void;
    setMaxSlides(value: int): void;
    setMotionMode(value: int): void;
    setPlatformFloorLayers(value: int): void;
    setPlatformOnLeave(value: int): void;
    setPlatformWallLayers(value: int): void;
    setSafeMargin(value: float): void;
    setSlideOnCeilingEnabled(value: boolean): void;
    setUpDirection(value: Vector2): void;
    setVelocity(value: Vector2): void;
    setWallMinSlideAngle(value: float): void;
    accessor slideOnCeiling: boolean;
    accessor upDirection: Vector2;
    accessor velocity: Vector2;
    accessor wallMinSlideAngle: float;
}
export declare class CharacterBody3D extends PhysicsBody3D {
    static readonly MOTION_MODE_FLOATING = 1;
    static readonly MOTION_MODE_GROUNDED = 0;
    static readonly PLATFORM_ON_LEAVE_ADD_UPWARD_VELOCITY = 1;
    static readonly PLATFORM_ON_LEAVE_ADD_VELOCITY = 0;
    static readonly PLATFORM_ON_LEAVE_DO_NOTHING = 2;
    applyFloorSnap(): void;
    accessor floorBlockOnWall: boolean;
    accessor floorConstantSpeed: boolean;
    accessor floorMaxAngle: float;
    accessor floorSnapLength: float;
    accessor floorStopOnSlope: boolean;
    getFloorAngle(upDirection?: Vector3): float;
    getFloorMaxAngle(): float;
    getFloorNormal(): Vector3;
    getFloorSnapLength(): float;
    getLastMotion(): Vector3;
    getLastSlideCollision(): KinematicCollision3D | null;
    getMaxSlides(): int;
    getMotionMode(): int;
    getPlatformFloorLayers(): int;
    getPlatformOnLeave(): int;
    getPlatformVelocity(): Vector3;
    getPlatformWallLayers(): int;
    getPositionDelta(): Vector3;
    getRealVelocity(): Vector3;
    getSafeMargin(): float;
    getSlideCollision(slideIdx: int): KinematicCollision3D;
    getSlideCollisionCount(): int;
    getUpDirection(): Vector3;
    getVelocity(): Vector3;
    getWallMinSlideAngle(): float;
    getWallNormal(): Vector3;
    isFloorBlockOnWallEnabled(): boolean;
    isFloorConstantSpeedEnabled(): boolean;
    isFloorStopOnSlopeEnabled(): boolean;
    isOnCeiling(): boolean;
    isOnCeilingOnly(): boolean;
    isOnFloor(): boolean;
    isOnFloorOnly(): boolean;
    isOnWall(): boolean;
    isOnWallOnly(): boolean;
    isSlideOnCeilingEnabled(): boolean;
    accessor maxSlides: int;
    accessor motionMode: int;
    moveAndSlide(): boolean;
    accessor platformFloorLayers: int;
    accessor platformOnLeave: int;
    accessor platformWallLayers: int;
    accessor safeMargin: float;
    setFloorBlockOnWallEnabled(value: boolean): void;
    setFloorConstantSpeedEnabled(value: boolean): void;
    setFloorMaxAngle(value: float): void;
    setFloorSnapLength(value: float): void;
    setFloorStopOnSlopeEnabled(value: boolean): void;
    setMaxSlides(value: int): void;
    setMotionMode(value: int): void;
    setPlatformFloorLayers(value: int): void;
    setPlatformOnLeave(value: int): void;
    setPlatformWallLayers(value: int): void;
    setSafeMargin(value: float): void;
    setSlideOnCeilingEnabled(value: boolean): void;
    setUpDirection(value: Vector3): void;
    setVelocity(value: Vector3): void;
    setWallMinSlideAngle(value: float): void;
    accessor slideOnCeiling: boolean;
    accessor upDirection: Vector3;
    accessor velocity: Vector3;
    accessor wallMinSlideAngle: float;
}
export declare class CheckBox extends Button {
    constructor();
}
export declare class CheckButton extends Button {
    constructor();
}
export declare class CircleShape2D extends Shape2D {
    getRadius(): float;
    accessor radius: float;
    setRadius(value: float): void;
}
export declare const ClassDB: {
    classExists: (name: StringName) => boolean;
    canInstantiate: (name: StringName) => boolean;
    instantiate<Kind extends GodotObject = GodotObject>(name: StringName): Kind;
    getClassList: () => string[];
    getParentClass: (name: StringName) => StringName;
    isParentClass: (name: StringName, base: StringName) => boolean;
    getInheritersFromClass: (base: StringName) => string[];
    classGetPropertyList: (name: StringName, noInheritance?: boolean) => PropertyInfo[];
    classGetPropertyDefaultValue(name: StringName, property: string): unknown;
};
export declare class CodeEdit extends TextEdit {
    doIndent(): void;
    getIndentSize(): int;
    accessor guttersDrawLineNumbers: boolean;
    accessor guttersZeroPadLineNumbers: boolean;
    accessor indentAutomatic: boolean;
    indentLines(): void;
    accessor indentSize: int;
    accessor indentUseSpaces: boolean;
    isAutoIndentEnabled(): boolean;
    isDrawLineNumbersEnabled(): boolean;
    isIndentUsingSpaces(): boolean;
    isLineNumbersZeroPadded(): boolean;
    setAutoIndentEnabled(value: boolean): void;
    setDrawLineNumbers(value: boolean): void;
    setIndentSize(value: int): void;
    setIndentUsingSpaces(value: boolean): void;
    setLineNumbersZeroPadded(value: boolean): void;
    unindentLines(): void;
}
export declare class CollisionObject2D extends Node2D {
    static readonly DISABLE_MODE_KEEP_ACTIVE = 2;
    static readonly DISABLE_MODE_MAKE_STATIC = 1;
    static readonly DISABLE_MODE_REMOVE = 0;
    _inputEvent?(viewport: Viewport, event: InputEvent, shapeIdx: int): void;
    _mouseEnter?(): void;
    _mouseExit?(): void;
    accessor collisionLayer: int;
    accessor collisionMask: int;
    accessor disableMode: int;
    getCollisionLayer(): int;
    getCollisionLayerValue(layerNumber: int): boolean;
    getCollisionMask(): int;
    getCollisionMaskValue(layerNumber: int): boolean;
    getDisableMode(): int;
    getRid(): this;
    get inputEvent(): Signal<[
        viewport: Viewport,
        event: InputEvent,
        shapeIdx: int
    ]>;
    accessor inputPickable: boolean;
    isPickable(): boolean;
    get mouseEntered(): Signal;
    get mouseExited(): Signal;
    setCollisionLayer(value: int): void;
    setCollisionLayerValue(layerNumber: int, value: boolean): void;
    setCollisionMask(value: int): void;
    setCollisionMaskValue(layerNumber: int, value: boolean): void;
    setDisableMode(value: int): void;
    setPickable(value: boolean): void;
}
export declare class CollisionObject3D extends Node3D {
    static readonly DISABLE_MODE_KEEP_ACTIVE = 2;
    static readonly DISABLE_MODE_MAKE_STATIC = 1;
    static readonly DISABLE_MODE_REMOVE = 0;
    _inputEvent?(camera: Camera3D, event: InputEvent, eventPosition: Vector3, normal: Vector3, shapeIdx: int): void;
    _mouseEnter?(): void;
    _mouseExit?(): void;
    accessor collisionLayer: int;
    accessor collisionMask: int;
    accessor disableMode: int;
    getCollisionLayer(): int;
    getCollisionLayerValue(layerNumber: int): boolean;
    getCollisionMask(): int;
    getCollisionMaskValue(layerNumber: int): boolean;
    getDisableMode(): int;
    getRid(): this;
    get inputEvent(): Signal<[
        camera: Camera3D,
        event: InputEvent,
        eventPosition: Vector3,
        normal: Vector3,
        shapeIdx: int
    ]>;
    accessor inputRayPickable: boolean;
    isRayPickable(): boolean;
    get mouseEntered(): Signal;
    get mouseExited(): Signal;
    setCollisionLayer(value: int): void;
    setCollisionLayerValue(layerNumber: int, value: boolean): void;
    setCollisionMask(value: int): void;
    setCollisionMaskValue(layerNumber: int, value: boolean): void;
    setDisableMode(value: int): void;
    setRayPickable(value: boolean): void;
}
export declare class CollisionPolygon2D extends Node2D {
    static readonly BUILD_SEGMENTS = 1;
    static readonly BUILD_SOLIDS = 0;
    accessor buildMode: int;
    accessor disabled: boolean;
    getBuildMode(): int;
    getDebugLines(): Vector2[];
    getOneWayCollisionDirection(): Vector2;
    getOneWayCollisionMargin(): float;
    getPolygon(): PackedVector2Array;
    isDisabled(): boolean;
    isOneWayCollisionEnabled(): boolean;
    accessor oneWayCollision: boolean;
    accessor oneWayCollisionDirection: Vector2;
    accessor oneWayCollisionMargin: float;
    get polygon(): PackedVector2Array;
    set polygon(value: PackedVector2Array);
    setBuildMode(value: int): void;
    setDisabled(value: boolean): void;
    setOneWayCollision(value: boolean): void;
    setOneWayCollisionDirection(value: Vector2): void;
    setOneWayCollisionMargin(value: float): void;
    setPolygon(value: PackedVector2Array): void;
}
export declare class CollisionPolygon3D extends Node3D {
    accessor depth: float;
    accessor disabled: boolean;
    getDebugLines(): Vector3[];
    getDepth(): float;
    getPolygon(): PackedVector2Array;
    isDisabled(): boolean;
    get polygon(): PackedVector2Array;
    set polygon(value: PackedVector2Array);
    setDepth(value: float): void;
    setDisabled(value: boolean): void;
    setPolygon(value: PackedVector2Array): void;
}
export declare class CollisionShape2D extends Node2D {
    accessor debugColor: Color;
    accessor disabled: boolean;
    getDebugColor(): Color;
    getOneWayCollisionDirection(): Vector2;
    getOneWayCollisionMargin(): float;
    getShape(): Shape2D | null;
    isDisabled(): boolean;
    isOneWayCollisionEnabled(): boolean;
    accessor oneWayCollision: boolean;
    accessor oneWayCollisionDirection: Vector2;
    accessor oneWayCollisionMargin: float;
    setDebugColor(value: Color): void;
    setDisabled(value: boolean): void;
    setOneWayCollision(value: boolean): void;
    setOneWayCollisionDirection(value: Vector2): void;
    setOneWayCollisionMargin(value: float): void;
    setShape(value: Shape2D | null): void;
    accessor shape: Shape2D | null;
}
export declare class CollisionShape3D extends Node3D {
    accessor debugColor: Color;
    accessor debugFill: boolean;
    accessor disabled: boolean;
    getDebugColor(): Color;
    getEnableDebugFill(): boolean;
    getShape(): Shape3D | null;
    isDisabled(): boolean;
    makeConvexFromSiblings(): void;
    setDebugColor(value: Color): void;
    setDisabled(value: boolean): void;
    setEnableDebugFill(value: boolean): void;
    setShape(value: Shape3D | null): void;
    accessor shape: Shape3D | null;
}
export declare class Color extends ValueWithNamedColors {
    constructor(from?: Color | string, alpha?: number);
    constructor(r: number, g: number, b: number, a?: number);
    readonly a: number;
    get a8(): number;
    add(other: Color): Color;
    readonly b: number;
    get b8(): number;
    blend(over: Color): Color;
    clamp(min?: Color, max?: Color): Color;
    darkened(amount: number): Color;
    div(by: Color | number): Color;
    static fromArray(numbers: readonly number[]): Color;
    static fromHsv(h: number, s: number, v: number, alpha?: number): Color;
    static fromRgba8(r: number, g: number, b: number, a?: number): Color;
    static fromString(text: string, fallback: Color): Color;
    readonly g: number;
    get g8(): number;
    getLuminance(): number;
    get h(): number;
    static hex(rgba: number): Color;
    static html(code: string): Color;
    static htmlIsValid(code: string): boolean;
    inverted(): Color;
    lerp(to: Color, weight: number): Color;
    lightened(amount: number): Color;
    linearToSrgb(): Color;
    mul(by: Color | number): Color;
    neg(): Color;
    readonly r: number;
    get r8(): number;
    get s(): number;
    srgbToLinear(): Color;
    sub(other: Color): Color;
    toArgb32(): number;
    toArray(): number[];
    toHtml(withAlpha?: boolean): string;
    toRgba32(): number;
    toString(): string;
    get v(): number;
    withA(a: number): Color;
    withB(b: number): Color;
    withG(g: number): Color;
    withH(h: number): Color;
    withR(r: number): Color;
    withS(s: number): Color;
    withV(v: number): Color;
}
export declare function Color8(r: number, g: number, b: number, a?: number): Color;
export declare class ColorPicker extends VBoxContainer {
    accessor color: Color;
    get colorChanged(): Signal<[
        color: Color
    ]>;
    accessor deferredMode: boolean;
    accessor editAlpha: boolean;
    getPickColor(): Color;
    accessor hexVisible: boolean;
    isDeferredMode(): boolean;
    isEditingAlpha(): boolean;
    isHexVisible(): boolean;
    setDeferredMode(value: boolean): void;
    setEditAlpha(value: boolean): void;
    setHexVisible(value: boolean): void;
    setPickColor(value: Color): void;
}
export declare class ColorPickerButton extends Button {
    constructor();
    accessor color: Color;
    get colorChanged(): Signal<[
        color: Color
    ]>;
    accessor editAlpha: boolean;
    getPickColor(): Color;
    getPicker(): ColorPicker;
    isEditingAlpha(): boolean;
    get pickerCreated(): Signal;
    get popupClosed(): Signal;
    setEditAlpha(value: boolean): void;
    setPickColor(value: Color): void;
}
export declare class ColorRect extends Control {
    accessor color: Color;
    getColor(): Color;
    setColor(value: Color): void;
}
interface Columns {
    readonly x: Vector3;
    readonly y: Vector3;
    readonly z: Vector3;
}
interface Columns2 {
    readonly w: Vector4;
    readonly x: Vector4;
    readonly y: Vector4;
    readonly z: Vector4;
}
export declare class CompressedTexture2D extends Texture2D {
}
export declare class ConcavePolygonShape2D extends Shape2D {
    getSegments(): PackedVector2Array;
    get segments(): PackedVector2Array;
    set segments(value: PackedVector2Array);
    setSegments(value: PackedVector2Array): void;
}
export declare class ConcavePolygonShape3D extends Shape3D {
    accessor backfaceCollision: boolean;
    get data(): PackedVector3Array;
    set data(value: PackedVector3Array);
    getData(): PackedVector3Array;
    getFaces(): PackedVector3Array;
    isBackfaceCollisionEnabled(): boolean;
    setBackfaceCollisionEnabled(value: boolean): void;
    setData(value: PackedVector3Array): void;
    setFaces(faces: PackedVector3Array): void;
}
export declare class ConfigFile extends RefCounted {
    clear(): void;
    encodeToText(): string;
    eraseSection(section: string): void;
    eraseSectionKey(section: string, key: string): void;
    getSectionKeys(section: string): string[];
    getSections(): string[];
    getValue<Value = unknown>(section: string, key: string, fallback?: Value | null): Value;
    hasSection(section: string): boolean;
    hasSectionKey(section: string, key: string): boolean;
    load(path: string): int;
    parse(data: string): int;
    save(path: string): int;
    setValue(section: string, key: string, value: unknown): void;
}
export declare class ConfirmationDialog extends AcceptDialog {
    constructor();
    accessor cancelButtonText: string;
    getCancelButton(): Button;
    getCancelButtonText(): string;
    setCancelButtonText(value: string): void;
}
export declare class Container extends Control {
    constructor();
    static readonly NOTIFICATION_PRE_SORT_CHILDREN = 50;
    static readonly NOTIFICATION_SORT_CHILDREN = 51;
    fitChildInRect(child: Control, rect: Rect2): void;
    get preSortChildren(): Signal;
    queueSort(): void;
    get sortChildren(): Signal;
}
export declare class Control extends InteractiveControl {
    _canDropData?(atPosition: Vector2, data: unknown): boolean;
    _dropData?(atPosition: Vector2, data: unknown): void;
    _getDragData?(atPosition: Vector2): unknown;
    _getTooltip?(atPosition: Vector2): string;
    _guiInput?(event: InputEvent): void;
    _hasPoint?(point: Vector2): boolean;
    _makeCustomTooltip?(forText: string): Control | null;
    _setAnchorsLayoutPreset(value: int): void;
    _setGlobalPosition(value: Vector2): void;
    _setPosition(value: Vector2): void;
    _setSize(value: Vector2): void;
    accessor accessibilityName: string;
    accessor anchorBottom: float;
    accessor anchorLeft: float;
    accessor anchorRight: float;
    accessor anchorTop: float;
    get anchorsPreset(): int;
    set anchorsPreset(preset: int);
    accessor clipContents: boolean;
    accessor customMinimumSize: Vector2;
    accessor focusMode: int;
    accessor focusNeighborBottom: NodePath;
    accessor focusNeighborLeft: NodePath;
    accessor focusNeighborRight: NodePath;
    accessor focusNeighborTop: NodePath;
    accessor focusNext: NodePath;
    accessor focusPrevious: NodePath;
    getAccessibilityName(): string;
    getAnchorBottom(): float;
    getAnchorLeft(): float;
    getAnchorRight(): float;
    getAnchorTop(): float;
    getAnchorsPreset(): int;
    getCustomMinimumSize(): Vector2;
    getDefaultCursorShape(): int;
    getFocusMode(): int;
    getFocusNeighborBottom(): NodePath;
    getFocusNeighborLeft(): NodePath;
    getFocusNeighborRight(): NodePath;
    getFocusNeighborTop(): NodePath;
    getFocusNext(): NodePath;
    getFocusPrevious(): NodePath;
    getGlobalPosition(): Vector2;
    getHGrowDirection(): int;
    getHSizeFlags(): int;
    getLayoutMode(): int;
    getMouseFilter(): int;
    getOffsetBottom(): float;
    getOffsetLeft(): float;
    getOffsetRight(): float;
    getOffsetTop(): float;
    getPivotOffset(): Vector2;
    getPosition(): Vector2;
    getRotation(): float;
    getRotationDegrees(): float;
    getScale(): Vector2;
    getSize(): Vector2;
    getStretchRatio(): float;
    getTheme(): Theme | null;
    getThemeTypeVariation(): StringName;
    getTooltipText(): string;
    getTransform(): Transform2D;
    getVGrowDirection(): int;
    getVSizeFlags(): int;
    get globalPosition(): Vector2;
    set globalPosition(value: Vector2);
    accessor growHorizontal: int;
    accessor growVertical: int;
    isClippingContents(): boolean;
    isForcePassScrollEvents(): boolean;
    get itemRectChanged(): Signal;
    get layoutMode(): int;
    set layoutMode(value: int);
    get minimumSizeChanged(): Signal;
    accessor mouseDefaultCursorShape: int;
    accessor mouseFilter: int;
    accessor mouseForcePassScrollEvents: boolean;
    notifyPropertyListChanged(): void;
    accessor offsetBottom: float;
    accessor offsetLeft: float;
    accessor offsetRight: float;
    accessor offsetTop: float;
    accessor pivotOffset: Vector2;
    get position(): Vector2;
    set position(value: Vector2);
    reparent(parent: Node, keepGlobalTransform?: boolean): void;
    get resized(): Signal;
    accessor rotation: float;
    get rotationDegrees(): float;
    set rotationDegrees(value: float);
    accessor scale: Vector2;
    setAccessibilityName(value: string): void;
    setAnchorBottom(value: float): void;
    setAnchorLeft(value: float): void;
    setAnchorRight(value: float): void;
    setAnchorTop(value: float): void;
    setClipContents(value: boolean): void;
    setCustomMinimumSize(value: Vector2): void;
    setDefaultCursorShape(value: int): void;
    setFocusMode(value: int): void;
    setFocusNeighborBottom(value: NodePath): void;
    setFocusNeighborLeft(value: NodePath): void;
    setFocusNeighborRight(value: NodePath): void;
    setFocusNeighborTop(value: NodePath): void;
    setFocusNext(value: NodePath): void;
    setFocusPrevious(value: NodePath): void;
    setForcePassScrollEvents(value: boolean): void;
    setHGrowDirection(value: int): void;
    setHSizeFlags(value: int): void;
    setLayoutMode(value: int): void;
    setMouseFilter(value: int): void;
    setOffsetBottom(value: float): void;
    setOffsetLeft(value: float): void;
    setOffsetRight(value: float): void;
    setOffsetTop(value: float): void;
    setPivotOffset(value: Vector2): void;
    setRotation(value: float): void;
    setRotationDegrees(value: float): void;
    setScale(value: Vector2): void;
    setStretchRatio(value: float): void;
    setTheme(value: Theme | null): void;
    setThemeTypeVariation(value: StringName): void;
    setTooltipText(value: string): void;
    setVGrowDirection(value: int): void;
    setVSizeFlags(value: int): void;
    get size(): Vector2;
    set size(value: Vector2);
    accessor sizeFlagsHorizontal: int;
    accessor sizeFlagsStretchRatio: float;
    accessor sizeFlagsVertical: int;
    accessor theme: Theme | null;
    get themeChanged(): Signal;
    accessor themeTypeVariation: StringName;
    accessor tooltipText: string;
}
declare abstract class ControlConstants extends CanvasItem {
    static readonly ANCHOR_BEGIN = 0;
    static readonly ANCHOR_END = 1;
    static readonly CURSOR_ARROW = 0;
    static readonly CURSOR_BDIAGSIZE = 11;
    static readonly CURSOR_BUSY = 5;
    static readonly CURSOR_CAN_DROP = 7;
    static readonly CURSOR_CROSS = 3;
    static readonly CURSOR_DRAG = 6;
    static readonly CURSOR_FDIAGSIZE = 12;
    static readonly CURSOR_FORBIDDEN = 8;
    static readonly CURSOR_HELP = 16;
    static readonly CURSOR_HSIZE = 10;
    static readonly CURSOR_HSPLIT = 15;
    static readonly CURSOR_IBEAM = 1;
    static readonly CURSOR_MOVE = 13;
    static readonly CURSOR_POINTING_HAND = 2;
    static readonly CURSOR_VSIZE = 9;
    static readonly CURSOR_VSPLIT = 14;
    static readonly CURSOR_WAIT = 4;
    static readonly FOCUS_ACCESSIBILITY = 3;
    static readonly FOCUS_ALL = 2;
    static readonly FOCUS_CLICK = 1;
    static readonly FOCUS_NONE = 0;
    static readonly GROW_DIRECTION_BEGIN = 0;
    static readonly GROW_DIRECTION_BOTH = 2;
    static readonly GROW_DIRECTION_END = 1;
    static readonly MOUSE_FILTER_IGNORE = 2;
    static readonly MOUSE_FILTER_PASS = 1;
    static readonly MOUSE_FILTER_STOP = 0;
    static readonly NOTIFICATION_DRAG_BEGIN = 21;
    static readonly NOTIFICATION_DRAG_END = 22;
    static readonly NOTIFICATION_FOCUS_ENTER = 43;
    static readonly NOTIFICATION_FOCUS_EXIT = 44;
    static readonly NOTIFICATION_MOUSE_ENTER = 41;
    static readonly NOTIFICATION_MOUSE_EXIT = 42;
    static readonly NOTIFICATION_RESIZED = 40;
    static readonly NOTIFICATION_THEME_CHANGED = 45;
    static readonly PRESET_BOTTOM_LEFT = 2;
    static readonly PRESET_BOTTOM_RIGHT = 3;
    static readonly PRESET_BOTTOM_WIDE = 12;
    static readonly PRESET_CENTER = 8;
    static readonly PRESET_CENTER_BOTTOM = 7;
    static readonly PRESET_CENTER_LEFT = 4;
    static readonly PRESET_CENTER_RIGHT = 6;
    static readonly PRESET_CENTER_TOP = 5;
    static readonly PRESET_FULL_RECT = 15;
    static readonly PRESET_HCENTER_WIDE = 14;
    static readonly PRESET_LEFT_WIDE = 9;
    static readonly PRESET_MODE_KEEP_HEIGHT = 2;
    static readonly PRESET_MODE_KEEP_SIZE = 3;
    static readonly PRESET_MODE_KEEP_WIDTH = 1;
    static readonly PRESET_MODE_MINSIZE = 0;
    static readonly PRESET_RIGHT_WIDE = 11;
    static readonly PRESET_TOP_LEFT = 0;
    static readonly PRESET_TOP_RIGHT = 1;
    static readonly PRESET_TOP_WIDE = 10;
    static readonly PRESET_VCENTER_WIDE = 13;
    static readonly SIZE_EXPAND = 2;
    static readonly SIZE_EXPAND_FILL = 3;
    static readonly SIZE_FILL = 1;
    static readonly SIZE_SHRINK_BEGIN = 0;
    static readonly SIZE_SHRINK_CENTER = 4;
    static readonly SIZE_SHRINK_END = 8;
}
export declare class ConvexPolygonShape2D extends Shape2D {
    getPoints(): PackedVector2Array;
    get points(): PackedVector2Array;
    set points(value: PackedVector2Array);
    setPointCloud(pointCloud: PackedVector2Array): void;
    setPoints(value: PackedVector2Array): void;
}
export declare class ConvexPolygonShape3D extends Shape3D {
    getPoints(): PackedVector3Array;
    get points(): PackedVector3Array;
    set points(value: PackedVector3Array);
    setPoints(value: PackedVector3Array): void;
}
export declare class Curve extends Resource {
    _getData(): unknown[];
    _setData(value: unknown[]): void;
    addPoint(position: Vector2, leftTangent?: float, rightTangent?: float): int;
    clearPoints(): void;
    getPointCount(): int;
    getPointPosition(index: int): Vector2;
    get pointCount(): int;
    set pointCount(count: int);
    removePoint(index: int): void;
    sample(offset: float): float;
    sampleBaked(offset: float): float;
    setPointCount(value: int): void;
}
export declare class Curve2D extends Resource {
    _getData(): Map<unknown, unknown>;
    _setData(value: Map<unknown, unknown>): void;
    addPoint(position: Vector2, handleIn?: Vector2, handleOut?: Vector2, index?: int): void;
    accessor bakeInterval: float;
    clearPoints(): void;
    get(name: string): unknown;
    getBakeInterval(): float;
    getBakedLength(): float;
    getBakedPoints(): PackedVector2Array;
    getClosestOffset(toPoint: Vector2): float;
    getClosestPoint(toPoint: Vector2): Vector2;
    getPointCount(): int;
    getPointIn(index: int): Vector2;
    getPointOut(index: int): Vector2;
    getPointPosition(index: int): Vector2;
    get pointCount(): int;
    set pointCount(count: int);
    removePoint(index: int): void;
    sample(index: int, t: float): Vector2;
    sampleBaked(offset?: float, cubic?: boolean): Vector2;
    sampleBakedWithRotation(offset?: float, cubic?: boolean): Transform2D;
    samplef(offset: float): Vector2;
    setBakeInterval(value: float): void;
    setPointCount(value: int): void;
    setPointIn(index: int, position: Vector2): void;
    setPointOut(index: int, position: Vector2): void;
    setPointPosition(index: int, position: Vector2): void;
    tessellate(maxStages?: int, toleranceDegrees?: float): PackedVector2Array;
    tessellateEvenLength(maxStages?: int, toleranceLength?: float): PackedVector2Array;
}
export declare class Curve3D extends Resource {
    _getData(): Map<unknown, unknown>;
    _setData(value: Map<unknown, unknown>): void;
    addPoint(position: Vector3, handleIn?: Vector3, handleOut?: Vector3, index?: int): void;
    accessor bakeInterval: float;
    clearPoints(): void;
    accessor closed: boolean;
    get(name: string): unknown;
    getBakeInterval(): float;
    getBakedLength(): float;
    getBakedPoints(): PackedVector3Array;
    getBakedTilts(): PackedFloat32Array;
    getBakedUpVectors(): PackedVector3Array;
    getClosestOffset(toPoint: Vector3): float;
    getClosestPoint(toPoint: Vector3): Vector3;
    getPointCount(): int;
    getPointIn(index: int): Vector3;
    getPointOut(index: int): Vector3;
    getPointPosition(index: int): Vector3;
    getPointTilt(index: int): float;
    isClosed(): boolean;
    isUpVectorEnabled(): boolean;
    get pointCount(): int;
    set pointCount(value: int);
    removePoint(index: int): void;
    sample(index: int, t: float): Vector3;
    sampleBaked(offset?: float, cubic?: boolean): Vector3;
    sampleBakedUpVector(offset: float, applyTilt?: boolean): Vector3;
    sampleBakedWithRotation(offset?: float, cubic?: boolean, applyTilt?: boolean): Transform3D;
    samplef(offset: float): Vector3;
    setBakeInterval(value: float): void;
    setClosed(value: boolean): void;
    setPointCount(value: int): void;
    setPointIn(index: int, position: Vector3): void;
    setPointOut(index: int, position: Vector3): void;
    setPointPosition(index: int, position: Vector3): void;
    setPointTilt(index: int, tilt: float): void;
    setUpVectorEnabled(value: boolean): void;
    tessellate(maxStages?: int, toleranceDegrees?: float): PackedVector3Array;
    tessellateEvenLength(maxStages?: int, toleranceLength?: float): PackedVector3Array;
    accessor upVectorEnabled: boolean;
}
declare class CurvedTweener extends Tweener {
    setDelay(delay: float): this;
    setEase(ease: int): this;
    setTrans(transition: int): this;
    protected weightAt(share: number): number;
}
export declare class CylinderMesh extends PrimitiveMesh {
    accessor bottomRadius: float;
    accessor capBottom: boolean;
    accessor capTop: boolean;
    getBottomRadius(): float;
    getHeight(): float;
    getRadialSegments(): int;
    getRings(): int;
    getTopRadius(): float;
    accessor height: float;
    isCapBottom(): boolean;
    isCapTop(): boolean;
    accessor radialSegments: int;
    accessor rings: int;
    setBottomRadius(value: float): void;
    setCapBottom(value: boolean): void;
    setCapTop(value: boolean): void;
    setHeight(value: float): void;
    setRadialSegments(value: int): void;
    setRings(value: int): void;
    setTopRadius(value: float): void;
    accessor topRadius: float;
}
export declare class CylinderShape3D extends Shape3D {
    getHeight(): float;
    getRadius(): float;
    accessor height: float;
    accessor radius: float;
    setHeight(value: float): void;
    setRadius(value: float): void;
}
type Described = ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>>;
export declare class DirAccess extends RefCounted {
    changeDir(path: string): int;
    copy(from: string, to: string): int;
    static copyAbsolute(from: string, to: string): int;
    currentIsDir(): boolean;
    dirExists(path: string): boolean;
    static dirExistsAbsolute(path: string): boolean;
    fileExists(path: string): boolean;
    getCurrentDir(): string;
    getDirectories(): string[];
    static getDirectoriesAt(path: string): string[];
    getFiles(): string[];
    static getFilesAt(path: string): string[];
    getNext(): string;
    static getOpenError(): int;
    includeHidden: boolean;
    includeNavigational: boolean;
    listDirBegin(): int;
    listDirEnd(): void;
    makeDir(path: string): int;
    static makeDirAbsolute(path: string): int;
    makeDirRecursive(path: string): int;
    static makeDirRecursiveAbsolute(path: string): int;
    static open(path: string): DirAccess | null;
    remove(path: string): int;
    static removeAbsolute(path: string): int;
    rename(from: string, to: string): int;
    static renameAbsolute(from: string, to: string): int;
}
export declare class DirectionalLight3D extends Light3D {
    static readonly SKY_MODE_LIGHT_AND_SKY = 0;
    static readonly SKY_MODE_LIGHT_ONLY = 1;
    static readonly SKY_MODE_SKY_ONLY = 2;
    accessor directionalShadowMaxDistance: float;
    getDirectionalShadowMaxDistance(): float;
    getSkyMode(): int;
    setDirectionalShadowMaxDistance(value: float): void;
    setSkyMode(value: int): void;
    accessor skyMode: int;
}
interface DragForwarding {
    canDrop: ((atPosition: Vector2, data: never) => boolean) | null;
    drag: ((atPosition: Vector2) => unknown) | null;
    drop: ((atPosition: Vector2, data: never) => void) | null;
}
declare abstract class DrawingItem extends Node {
    drawArc(center: Vector2, radius: float, startAngle: float, endAngle: float, pointCount: int, color: Color, width?: float, _antialiased?: boolean): void;
    drawCircle(position: Vector2, radius: float, color: Color, filled?: boolean, width?: float, _antialiased?: boolean): void;
    drawColoredPolygon(points: readonly Vector2[], color: Color): void;
    drawDashedLine(from: Vector2, to: Vector2, color: Color, width?: float, dash?: float, aligned?: boolean, _antialiased?: boolean): void;
    drawLine(from: Vector2, to: Vector2, color: Color, width?: float, _antialiased?: boolean): void;
    drawMultiline(points: readonly Vector2[], color: Color, width?: float, _antialiased?: boolean): void;
    drawPolygon(points: readonly Vector2[], colors: readonly Color[]): void;
    drawPolyline(points: readonly Vector2[], color: Color, width?: float, _antialiased?: boolean): void;
    drawRect(rect: Rect2, color: Color, filled?: boolean, width?: float, _antialiased?: boolean): void;
    drawSetTransform(position: Vector2, rotation?: float, scale?: Vector2): void;
    drawSetTransformMatrix(transform: Transform2D): void;
    drawString(font: Font, position: Vector2, text: string, alignment?: int, width?: float, fontSize?: int, color?: Color): void;
    drawStyleBox(styleBox: StyleBox, rect: Rect2): void;
    drawTexture(texture: Texture2D, position: Vector2, modulate?: Color): void;
    drawTextureRect(texture: Texture2D, rect: Rect2, tile: boolean, modulate?: Color): void;
    drawTextureRectRegion(texture: Texture2D, rect: Rect2, sourceRect: Rect2, modulate?: Color): void;
}
export declare const ERR_ALREADY_EXISTS = 32;
export declare const ERR_ALREADY_IN_USE = 22;
export declare const ERR_BUG = 47;
export declare const ERR_BUSY = 44;
export declare const ERR_CANT_ACQUIRE_RESOURCE = 28;
export declare const ERR_CANT_CONNECT = 25;
export declare const ERR_CANT_CREATE = 20;
export declare const ERR_CANT_FORK = 29;
export declare const ERR_CANT_OPEN = 19;
export declare const ERR_CANT_RESOLVE = 26;
export declare const ERR_COMPILATION_FAILED = 36;
export declare const ERR_CONNECTION_ERROR = 27;
export declare const ERR_CYCLIC_LINK = 40;
export declare const ERR_DATABASE_CANT_READ = 34;
export declare const ERR_DATABASE_CANT_WRITE = 35;
export declare const ERR_DOES_NOT_EXIST = 33;
export declare const ERR_DUPLICATE_SYMBOL = 42;
export declare const ERR_FILE_ALREADY_IN_USE = 11;
export declare const ERR_FILE_BAD_DRIVE = 8;
export declare const ERR_FILE_BAD_PATH = 9;
export declare const ERR_FILE_CANT_OPEN = 12;
export declare const ERR_FILE_CANT_READ = 14;
export declare const ERR_FILE_CANT_WRITE = 13;
export declare const ERR_FILE_CORRUPT = 16;
export declare const ERR_FILE_EOF = 18;
export declare const ERR_FILE_MISSING_DEPENDENCIES = 17;
export declare const ERR_FILE_NOT_FOUND = 7;
export declare const ERR_FILE_NO_PERMISSION = 10;
export declare const ERR_FILE_UNRECOGNIZED = 15;
export declare const ERR_HELP = 46;
export declare const ERR_INVALID_DATA = 30;
export declare const ERR_INVALID_DECLARATION = 41;
export declare const ERR_INVALID_PARAMETER = 31;
export declare const ERR_LINK_FAILED = 38;
export declare const ERR_LOCKED = 23;
export declare const ERR_METHOD_NOT_FOUND = 37;
export declare const ERR_OUT_OF_MEMORY = 6;
export declare const ERR_PARAMETER_RANGE_ERROR = 5;
export declare const ERR_PARSE_ERROR = 43;
export declare const ERR_QUERY_FAILED = 21;
export declare const ERR_SCRIPT_FAILED = 39;
export declare const ERR_SKIP = 45;
export declare const ERR_TIMEOUT = 24;
export declare const ERR_UNAUTHORIZED = 4;
export declare const ERR_UNAVAILABLE = 2;
export declare const ERR_UNCONFIGURED = 3;
export declare const EULER_ORDER_XYZ = 0;
export declare const EULER_ORDER_XZY = 1;
export declare const EULER_ORDER_YXZ = 2;
export declare const EULER_ORDER_YZX = 3;
export declare const EULER_ORDER_ZXY = 4;
export declare const EULER_ORDER_ZYX = 5;
export declare const Engine: {
    timeScale: float;
    physicsTicksPerSecond: int;
    isEditorHint: () => boolean;
    getProcessFrames: () => int;
    getPhysicsFrames: () => int;
    isInPhysicsFrame: () => boolean;
    getFramesPerSecond: () => float;
};
export declare class Environment extends Resource {
    static readonly AMBIENT_SOURCE_BG = 0;
    static readonly AMBIENT_SOURCE_COLOR = 2;
    static readonly AMBIENT_SOURCE_DISABLED = 1;
    static readonly AMBIENT_SOURCE_SKY = 3;
    static readonly BG_CLEAR_COLOR = 0;
    static readonly BG_COLOR = 1;
    static readonly BG_SKY = 2;
    static readonly FOG_MODE_DEPTH = 1;
    static readonly FOG_MODE_EXPONENTIAL = 0;
    static readonly REFLECTION_SOURCE_BG = 0;
    static readonly REFLECTION_SOURCE_DISABLED = 1;
    static readonly REFLECTION_SOURCE_SKY = 2;
    static readonly TONE_MAPPER_ACES = 3;
    static readonly TONE_MAPPER_AGX = 4;
    static readonly TONE_MAPPER_FILMIC = 2;
    static readonly TONE_MAPPER_LINEAR = 0;
    static readonly TONE_MAPPER_REINHARDT = 1;
    accessor ambientLightColor: Color;
    accessor ambientLightEnergy: float;
    accessor ambientLightSkyContribution: float;
    accessor ambientLightSource: int;
    accessor backgroundColor: Color;
    accessor backgroundEnergyMultiplier: float;
    accessor backgroundMode: int;
    accessor fogDensity: float;
    accessor fogDepthBegin: float;
    accessor fogDepthCurve: float;
    accessor fogDepthEnd: float;
    accessor fogEnabled: boolean;
    accessor fogHeight: float;
    accessor fogHeightDensity: float;
    accessor fogLightColor: Color;
    accessor fogLightEnergy: float;
    accessor fogMode: int;
    accessor fogSkyAffect: float;
    getAmbientLightColor(): Color;
    getAmbientLightEnergy(): float;
    getAmbientLightSkyContribution(): float;
    getAmbientSource(): int;
    getBackground(): int;
    getBgColor(): Color;
    getBgEnergyMultiplier(): float;
    getFogDensity(): float;
    getFogDepthBegin(): float;
    getFogDepthCurve(): float;
    getFogDepthEnd(): float;
    getFogHeight(): float;
    getFogHeightDensity(): float;
    getFogLightColor(): Color;
    getFogLightEnergy(): float;
    getFogMode(): int;
    getFogSkyAffect(): float;
    getReflectionSource(): int;
    getSky(): Sky | null;
    getTonemapExposure(): float;
    getTonemapWhite(): float;
    getTonemapper(): int;
    isFogEnabled(): boolean;
    accessor reflectedLightSource: int;
    setAmbientLightColor(value: Color): void;
    setAmbientLightEnergy(value: float): void;
    setAmbientLightSkyContribution(value: float): void;
    setAmbientSource(value: int): void;
    setBackground(value: int): void;
    setBgColor(value: Color): void;
    setBgEnergyMultiplier(value: float): void;
    setFogDensity(value: float): void;
    setFogDepthBegin(value: float): void;
    setFogDepthCurve(value: float): void;
    setFogDepthEnd(value: float): void;
    setFogEnabled(value: boolean): void;
    setFogHeight(value: float): void;
    setFogHeightDensity(value: float): void;
    setFogLightColor(value: Color): void;
    setFogLightEnergy(value: float): void;
    setFogMode(value: int): void;
    setFogSkyAffect(value: float): void;
    setReflectionSource(value: int): void;
    setSky(value: Sky | null): void;
    setTonemapExposure(value: float): void;
    setTonemapWhite(value: float): void;
    setTonemapper(value: int): void;
    accessor sky: Sky | null;
    accessor tonemapExposure: float;
    accessor tonemapMode: int;
    accessor tonemapWhite: float;
}
type ExportContext = ClassFieldDecoratorContext | ClassGetterDecoratorContext | ClassSetterDecoratorContext | ClassAccessorDecoratorContext;
export declare const FAILED = 1;
export declare class FileAccess extends RefCounted {
    static readonly READ = 1;
    static readonly READ_WRITE = 3;
    static readonly WRITE = 2;
    static readonly WRITE_READ = 7;
    bigEndian: boolean;
    close(): void;
    eofReached(): boolean;
    static fileExists(path: string): boolean;
    flush(): void;
    get16(): int;
    get32(): int;
    get64(): int | bigint;
    get8(): int;
    getAsText(skipCr?: boolean): string;
    getBuffer(length: int): PackedByteArray;
    getCsvLine(delimiter?: string): string[];
    getDouble(): float;
    getError(): int;
    static getFileAsBytes(path: string): PackedByteArray;
    static getFileAsString(path: string): string;
    getFloat(): float;
    getLength(): int;
    getLine(): string;
    static getOpenError(): int;
    getPascalString(): string;
    getPath(): string;
    getPosition(): int;
    isOpen(): boolean;
    static open(path: string, flags: int): FileAccess | null;
    seek(position: int): void;
    seekEnd(position?: int): void;
    store16(value: int): boolean;
    store32(value: int): boolean;
    store64(value: int | bigint): boolean;
    store8(value: int): boolean;
    storeBuffer(buffer: ArrayLike<number>): boolean;
    storeCsvLine(values: readonly string[], delimiter?: string): boolean;
    storeDouble(value: float): boolean;
    storeFloat(value: float): boolean;
    storeLine(line: string): boolean;
    storePascalString(text: string): boolean;
    storeString(text: string): boolean;
}
export declare class FileDialog extends ConfirmationDialog {
    constructor();
    static readonly ACCESS_FILESYSTEM = 2;
    static readonly ACCESS_RESOURCES = 0;
    static readonly ACCESS_USERDATA = 1;
    static readonly FILE_MODE_OPEN_ANY = 3;
    static readonly FILE_MODE_OPEN_DIR = 2;
    static readonly FILE_MODE_OPEN_FILE = 0;
    static readonly FILE_MODE_OPEN_FILES = 1;
    static readonly FILE_MODE_SAVE_FILE = 4;
    accessor access: int;
    addFilter(filter: string, description?: string): void;
    clearFilters(): void;
    get currentDir(): string;
    set currentDir(folder: string);
    get currentFile(): string;
    set currentFile(name: string);
    get currentPath(): string;
    set currentPath(path: string);
    deselectAll(): void;
    get dirSelected(): Signal<[
        dir: string
    ]>;
    accessor fileMode: int;
    get fileSelected(): Signal<[
        path: string
    ]>;
    get filesSelected(): Signal<[
        paths: string[]
    ]>;
    accessor filters: PackedStringArray;
    getAccess(): int;
    getCurrentDir(): string;
    getCurrentFile(): string;
    getCurrentPath(): string;
    getFileMode(): int;
    getFilters(): PackedStringArray;
    invalidate(): void;
    isModeOverridingTitle(): boolean;
    isOverwriteWarningEnabled(): boolean;
    accessor modeOverridesTitle: boolean;
    accessor overwriteWarningEnabled: boolean;
    popupFileDialog(): void;
    setAccess(value: int): void;
    setCurrentDir(value: string): void;
    setCurrentFile(value: string): void;
    setCurrentPath(value: string): void;
    setFileMode(value: int): void;
    setFilters(value: PackedStringArray): void;
    setModeOverridesTitle(value: boolean): void;
    setOverwriteWarningEnabled(value: boolean): void;
}
declare abstract class FloatVector<V extends FloatVector<V>> extends VectorBase<V> {
    bezierInterpolate(control1: V, control2: V, end: V, t: number): V;
    bounce(normal: V): V;
    ceil(): V;
    clampf(min: number, max: number): V;
    cubicInterpolate(to: V, pre: V, post: V, weight: number): V;
    directionTo(to: V): V;
    abstract dot(other: V): number;
    floor(): V;
    inverse(): V;
    isNormalized(): boolean;
    isZeroApprox(): boolean;
    lengthSquared(): number;
    lerp(to: V, weight: number): V;
    limitLength(length?: number): V;
    maxf(limit: number): V;
    minf(limit: number): V;
    moveToward(to: V, delta: number): V;
    normalized(): V;
    posmod(mod: number): V;
    posmodv(mod: V): V;
    project(onto: V): V;
    reflect(direction: V): V;
    round(): V;
    slide(normal: V): V;
    snappedf(step: number): V;
    toString(): string;
}
export declare class FlowContainer extends Container {
    static readonly ALIGNMENT_BEGIN = 0;
    static readonly ALIGNMENT_CENTER = 1;
    static readonly ALIGNMENT_END = 2;
    static readonly LAST_WRAP_ALIGNMENT_BEGIN = 1;
    static readonly LAST_WRAP_ALIGNMENT_CENTER = 2;
    static readonly LAST_WRAP_ALIGNMENT_END = 3;
    static readonly LAST_WRAP_ALIGNMENT_INHERIT = 0;
    accessor alignment: int;
    getAlignment(): int;
    getLastWrapAlignment(): int;
    getLineCount(): int;
    isReverseFill(): boolean;
    isVertical(): boolean;
    accessor lastWrapAlignment: int;
    accessor reverseFill: boolean;
    setAlignment(value: int): void;
    setLastWrapAlignment(value: int): void;
    setReverseFill(value: boolean): void;
    setVertical(value: boolean): void;
    get vertical(): boolean;
    set vertical(value: boolean);
}
export declare class Font extends Resource {
    getAscent(fontSize?: int): float;
    getDescent(fontSize?: int): float;
    getHeight(fontSize?: int): float;
    getStringSize(text: string, alignment?: int, width?: float, fontSize?: int): Vector2;
}
export declare class FontFile extends Font {
}
export declare class FontVariation extends Font {
    accessor baseFont: Font | null;
    getBaseFont(): Font | null;
    getVariationEmbolden(): float;
    setBaseFont(value: Font | null): void;
    setVariationEmbolden(value: float): void;
    accessor variationEmbolden: float;
}
export declare class Geometry3D {
    private constructor();
    static buildBoxPlanes(extents: Vector3): Plane[];
    static buildCapsulePlanes(radius: float, height: float, sides: int, lats: int, axis?: int): Plane[];
    static buildCylinderPlanes(radius: float, height: float, sides: int, axis?: int): Plane[];
    static clipPolygon(points: readonly Vector3[], plane: Plane): PackedVector3Array;
    static computeConvexMeshPoints(planes: readonly Plane[]): PackedVector3Array;
    static getClosestPointToSegment(point: Vector3, s1: Vector3, s2: Vector3): Vector3;
    static getClosestPointToSegmentUncapped(point: Vector3, s1: Vector3, s2: Vector3): Vector3;
    static getClosestPointsBetweenSegments(p1: Vector3, p2: Vector3, q1: Vector3, q2: Vector3): PackedVector3Array;
    static getTriangleBarycentricCoords(point: Vector3, a: Vector3, b: Vector3, c: Vector3): Vector3;
    static rayIntersectsTriangle(from: Vector3, dir: Vector3, a: Vector3, b: Vector3, c: Vector3): Vector3 | null;
    static segmentIntersectsConvex(from: Vector3, to: Vector3, planes: readonly Plane[]): PackedVector3Array;
    static segmentIntersectsCylinder(from: Vector3, to: Vector3, height: float, radius: float): PackedVector3Array;
    static segmentIntersectsSphere(from: Vector3, to: Vector3, spherePosition: Vector3, sphereRadius: float): PackedVector3Array;
    static segmentIntersectsTriangle(from: Vector3, to: Vector3, a: Vector3, b: Vector3, c: Vector3): Vector3 | null;
    static tetrahedralizeDelaunay(points: readonly Vector3[]): PackedInt32Array;
}
export declare class GeometryInstance3D extends VisualInstance3D {
    static readonly SHADOW_CASTING_SETTING_DOUBLE_SIDED = 2;
    static readonly SHADOW_CASTING_SETTING_OFF = 0;
    static readonly SHADOW_CASTING_SETTING_ON = 1;
    static readonly SHADOW_CASTING_SETTING_SHADOWS_ONLY = 3;
    accessor castShadow: int;
    getCastShadowsSetting(): int;
    getMaterialOverride(): Material | null;
    accessor materialOverride: Material | null;
    setCastShadowsSetting(value: int): void;
    setMaterialOverride(value: Material | null): void;
}
export declare class GodotObject {
    constructor();
    static readonly CONNECT_DEFERRED = 1;
    static readonly CONNECT_ONE_SHOT = 4;
    static readonly CONNECT_PERSIST = 2;
    static readonly NOTIFICATION_PREDELETE = 1;
    _get?(name: string): unknown;
    _getPropertyList?(): (PropertyDescription | Map<string, unknown>)[];
    _notification?(what: int): void;
    _propertyCanRevert?(name: string): boolean;
    _propertyGetRevert?(name: string): unknown;
    _set?(name: string, value: unknown): boolean;
    _validateProperty?(property: PropertyDictionary): void;
    addUserSignal(name: string): void;
    call(name: string, ...args: unknown[]): unknown;
    callDeferred(method: string | Callable, ...args: unknown[]): void;
    callv(name: string, args: unknown[]): unknown;
    connect(signal: string, callback: Callable, flags?: int): void;
    connect(signal: string, target: GodotObject, method: string, flags?: int): void;
    disconnect(signal: string, to: Callable | GodotObject, method?: string): void;
    emitSignal(signal: string, ...args: unknown[]): void;
    free(): void;
    get(name: string): unknown;
    getClass(): string;
    getInstanceId(): int;
    getMeta(name: string, fallback?: unknown): unknown;
    getMetaList(): string[];
    getPropertyList(): PropertyInfo[];
    getScript(): Resource | null;
    getSignalConnectionList(signal: string): {
        signal: Signal<unknown[]>;
        callable: Callable;
        flags: int;
    }[];
    getSignalList(): SignalInfo[];
    hasMeta(name: string): boolean;
    hasMethod(name: string): boolean;
    hasSignal(name: string): boolean;
    isBlockingSignals(): boolean;
    isClass(name: string): boolean;
    isConnected(signal: string, to: Callable | GodotObject, method?: string): boolean;
    notification(what: int): void;
    notifyPropertyListChanged(): void;
    get propertyListChanged(): Signal;
    removeMeta(name: string): void;
    get script(): Resource | null;
    set script(value: ScriptLike | null);
    get scriptChanged(): Signal;
    set(name: string, value: unknown): void;
    setBlockSignals(blocked: boolean): void;
    setDeferred(name: string, value: unknown): void;
    setMeta(name: string, value: unknown): void;
    setScript(script: ScriptLike | null): void;
    toString(): string;
}
export declare class Gradient extends Resource {
    static readonly GRADIENT_INTERPOLATE_CONSTANT = 1;
    static readonly GRADIENT_INTERPOLATE_CUBIC = 2;
    static readonly GRADIENT_INTERPOLATE_LINEAR = 0;
    addPoint(offset: float, color: Color): void;
    accessor colors: PackedColorArray;
    getColor(point: int): Color;
    getColors(): PackedColorArray;
    getInterpolationMode(): int;
    getOffset(point: int): float;
    getOffsets(): PackedFloat32Array;
    getPointCount(): int;
    accessor interpolationMode: int;
    accessor offsets: PackedFloat32Array;
    removePoint(point: int): void;
    reverse(): void;
    sample(offset: float): Color;
    setColor(point: int, color: Color): void;
    setColors(value: PackedColorArray): void;
    setInterpolationMode(value: int): void;
    setOffset(point: int, offset: float): void;
    setOffsets(value: PackedFloat32Array): void;
}
export declare class GradientTexture1D extends Texture2D {
    getGradient(): Gradient | null;
    getHeight(): int;
    getWidth(): int;
    accessor gradient: Gradient | null;
    setGradient(value: Gradient | null): void;
    setWidth(value: int): void;
    accessor width: int;
}
export declare class GradientTexture2D extends Texture2D {
    static readonly FILL_CONIC = 3;
    static readonly FILL_LINEAR = 0;
    static readonly FILL_RADIAL = 1;
    static readonly FILL_SQUARE = 2;
    static readonly REPEAT = 1;
    static readonly REPEAT_MIRROR = 2;
    static readonly REPEAT_NONE = 0;
    accessor fill: int;
    accessor fillFrom: Vector2;
    accessor fillTo: Vector2;
    getFill(): int;
    getFillFrom(): Vector2;
    getFillTo(): Vector2;
    getGradient(): Gradient | null;
    getHeight(): int;
    getRepeat(): int;
    getWidth(): int;
    accessor gradient: Gradient | null;
    accessor height: int;
    accessor repeat: int;
    setFill(value: int): void;
    setFillFrom(value: Vector2): void;
    setFillTo(value: Vector2): void;
    setGradient(value: Gradient | null): void;
    setHeight(value: int): void;
    setRepeat(value: int): void;
    setWidth(value: int): void;
    accessor width: int;
}
export declare class GridContainer extends Container {
    accessor columns: int;
    getColumns(): int;
    setColumns(value: int): void;
}
export declare class HBoxContainer extends BoxContainer {
}
export declare class HFlowContainer extends FlowContainer {
}
export declare const HORIZONTAL_ALIGNMENT_CENTER = 1;
export declare const HORIZONTAL_ALIGNMENT_FILL = 3;
export declare const HORIZONTAL_ALIGNMENT_LEFT = 0;
export declare const HORIZONTAL_ALIGNMENT_RIGHT = 2;
export declare class HScrollBar extends ScrollBar {
}
export declare class HSeparator extends Separator {
}
export declare class HSlider extends Slider {
}
export declare class HSplitContainer extends SplitContainer {
}
export declare const INF: number;
export declare class Image extends Resource {
    static readonly FORMAT_L8 = 0;
    static readonly FORMAT_LA8 = 1;
    static readonly FORMAT_R8 = 2;
    static readonly FORMAT_RF = 8;
    static readonly FORMAT_RG8 = 3;
    static readonly FORMAT_RGB8 = 4;
    static readonly FORMAT_RGBA8 = 5;
    static readonly FORMAT_RGBAF = 11;
    static readonly FORMAT_RGBF = 10;
    static readonly FORMAT_RGF = 9;
    static readonly INTERPOLATE_BILINEAR = 1;
    static readonly INTERPOLATE_NEAREST = 0;
    blendRect(source: Image, rect: Rect2i, to: Vector2i): void;
    blitRect(source: Image, rect: Rect2i, to: Vector2i): void;
    convert(format: int): void;
    copyFrom(source: Image): void;
    static create(width: int, height: int, useMipmaps: boolean, format: int): Image;
    static createEmpty(width: int, height: int, _useMipmaps: boolean, format: int): Image;
    static createFromData(width: int, height: int, useMipmaps: boolean, format: int, data: ArrayLike<number>): Image;
    crop(width: int, height: int): void;
    get data(): Map<unknown, unknown>;
    set data(value: Map<unknown, unknown>);
    fill(color: Color): void;
    fillRect(rect: Rect2i, color: Color): void;
    flipX(): void;
    flipY(): void;
    getData(): PackedByteArray;
    getFormat(): int;
    getHeight(): int;
    getPixel(x: int, y: int): Color;
    getPixelv(point: Vector2i): Color;
    getRegion(rect: Rect2i): Image;
    getSize(): Vector2i;
    getWidth(): int;
    isEmpty(): boolean;
    load(path: string): int;
    static loadFromFile(path: string): Image | null;
    loadPngFromBuffer(buffer: ArrayLike<number>): int;
    resize(width: int, height: int, interpolation?: int): void;
    savePng(path: string): int;
    savePngToBuffer(): PackedByteArray;
    setData(width: int, height: int, useMipmaps: boolean, format: int, data: ArrayLike<number>): void;
    setPixel(x: int, y: int, color: Color): void;
    setPixelv(point: Vector2i, color: Color): void;
}
export declare class ImageTexture extends Texture2D {
    static createFromImage(image: Image): ImageTexture;
    getImage(): Image | null;
    accessor image: Image | null;
    setImage(image: Image): void;
    update(image: Image): void;
}
export declare class ImmediateMesh extends Mesh {
    clearSurfaces(): void;
    surfaceAddVertex(vertex: Vector3): void;
    surfaceAddVertex2D(vertex: Vector2): void;
    surfaceBegin(primitive: int, material?: Material | null): void;
    surfaceEnd(): void;
    surfaceSetColor(color: Color): void;
    surfaceSetMaterial(index: int, material: Material | null): void;
    surfaceSetNormal(normal: Vector3): void;
    surfaceSetTangent(tangent: Plane): void;
    surfaceSetUv(uv: Vector2): void;
    surfaceSetUv2(uv2: Vector2): void;
}
export declare const Input: InputObject;
export declare class InputEvent extends Resource {
    static readonly DEVICE_ID_EMULATION = -1;
    asText(): string;
    accessor device: int;
    getActionStrength(action: StringName, exactMatch?: boolean): float;
    getDevice(): int;
    isAction(action: StringName, exactMatch?: boolean): boolean;
    isActionPressed(action: StringName, allowEcho?: boolean, exactMatch?: boolean): boolean;
    isActionReleased(action: StringName, exactMatch?: boolean): boolean;
    isActionType(): boolean;
    isCanceled(): boolean;
    isEcho(): boolean;
    isMatch(_event: InputEvent | null, _exactMatch?: boolean): boolean;
    isPressed(): boolean;
    isReleased(): boolean;
    setDevice(value: int): void;
}
export declare class InputEventAction extends InputEvent {
    accessor action: StringName;
    asText(): string;
    getAction(): StringName;
    getStrength(): float;
    isMatch(event: InputEvent | null, exactMatch?: boolean): boolean;
    isPressed(): boolean;
    accessor pressed: boolean;
    setAction(value: StringName): void;
    setPressed(value: boolean): void;
    setStrength(value: float): void;
    accessor strength: float;
}
export declare class InputEventJoypadButton extends InputEvent {
    asText(): string;
    accessor buttonIndex: int;
    getButtonIndex(): int;
    isMatch(event: InputEvent | null, _exactMatch?: boolean): boolean;
    isPressed(): boolean;
    accessor pressed: boolean;
    setButtonIndex(value: int): void;
    setPressed(value: boolean): void;
}
export declare class InputEventJoypadMotion extends InputEvent {
    asText(): string;
    accessor axis: int;
    accessor axisValue: float;
    getAxis(): int;
    getAxisValue(): float;
    isMatch(event: InputEvent | null, exactMatch?: boolean): boolean;
    isPressed(): boolean;
    setAxis(value: int): void;
    setAxisValue(value: float): void;
}
export declare class InputEventKey extends InputEventWithModifiers {
    asText(): string;
    asTextKeycode(): string;
    asTextPhysicalKeycode(): string;
    accessor echo: boolean;
    getKeycode(): int;
    getKeycodeWithModifiers(): int;
    getPhysicalKeycode(): int;
    getPhysicalKeycodeWithModifiers(): int;
    getUnicode(): int;
    isEcho(): boolean;
    isMatch(event: InputEvent | null, exactMatch?: boolean): boolean;
    isPressed(): boolean;
    accessor keycode: int;
    accessor physicalKeycode: int;
    accessor pressed: boolean;
    setEcho(value: boolean): void;
    setKeycode(value: int): void;
    setPhysicalKeycode(value: int): void;
    setPressed(value: boolean): void;
    setUnicode(value: int): void;
    accessor unicode: int;
}
export declare class InputEventMouse extends InputEventWithModifiers {
    accessor buttonMask: int;
    getButtonMask(): int;
    getGlobalPosition(): Vector2;
    getPosition(): Vector2;
    accessor globalPosition: Vector2;
    accessor position: Vector2;
    setButtonMask(value: int): void;
    setGlobalPosition(value: Vector2): void;
    setPosition(value: Vector2): void;
    xformedBy(transform: Transform2D, localOffset?: Vector2): this;
}
export declare class InputEventMouseButton extends InputEventMouse {
    asText(): string;
    accessor buttonIndex: int;
    accessor canceled: boolean;
    accessor doubleClick: boolean;
    accessor factor: float;
    getButtonIndex(): int;
    getFactor(): float;
    isCanceled(): boolean;
    isDoubleClick(): boolean;
    isMatch(event: InputEvent | null, exactMatch?: boolean): boolean;
    isPressed(): boolean;
    accessor pressed: boolean;
    setButtonIndex(value: int): void;
    setCanceled(value: boolean): void;
    setDoubleClick(value: boolean): void;
    setFactor(value: float): void;
    setPressed(value: boolean): void;
}
export declare class InputEventMouseMotion extends InputEventMouse {
    asText(): string;
    getPressure(): float;
    getRelative(): Vector2;
    getScreenRelative(): Vector2;
    accessor pressure: float;
    accessor relative: Vector2;
    accessor screenRelative: Vector2;
    setPressure(value: float): void;
    setRelative(value: Vector2): void;
    setScreenRelative(value: Vector2): void;
    xformedBy(transform: Transform2D, localOffset?: Vector2): this;
}
export declare class InputEventScreenDrag extends InputEvent {
    asText(): string;
    getIndex(): int;
    getPosition(): Vector2;
    getRelative(): Vector2;
    getScreenRelative(): Vector2;
    accessor index: int;
    accessor position: Vector2;
    accessor relative: Vector2;
    accessor screenRelative: Vector2;
    setIndex(value: int): void;
    setPosition(value: Vector2): void;
    setRelative(value: Vector2): void;
    setScreenRelative(value: Vector2): void;
    xformedBy(transform: Transform2D, localOffset?: Vector2): this;
}
export declare class InputEventScreenTouch extends InputEvent {
    asText(): string;
    accessor canceled: boolean;
    accessor doubleTap: boolean;
    getIndex(): int;
    getPosition(): Vector2;
    accessor index: int;
    isCanceled(): boolean;
    isDoubleTap(): boolean;
    isPressed(): boolean;
    accessor position: Vector2;
    accessor pressed: boolean;
    setCanceled(value: boolean): void;
    setDoubleTap(value: boolean): void;
    setIndex(value: int): void;
    setPosition(value: Vector2): void;
    setPressed(value: boolean): void;
    xformedBy(transform: Transform2D, localOffset?: Vector2): this;
}
export declare class InputEventWithModifiers extends InputEvent {
    accessor altPressed: boolean;
    asText(): string;
    accessor commandOrControlAutoremap: boolean;
    accessor ctrlPressed: boolean;
    getModifiersMask(): int;
    isAltPressed(): boolean;
    isCommandOrControlAutoremap(): boolean;
    isCommandOrControlPressed(): boolean;
    isCtrlPressed(): boolean;
    isMetaPressed(): boolean;
    isShiftPressed(): boolean;
    accessor metaPressed: boolean;
    setAltPressed(value: boolean): void;
    setCommandOrControlAutoremap(value: boolean): void;
    setCtrlPressed(value: boolean): void;
    setMetaPressed(value: boolean): void;
    setShiftPressed(value: boolean): void;
    accessor shiftPressed: boolean;
}
export declare const InputMap: InputMapObject;
declare class InputMapObject extends GodotObject {
    actionAddEvent(action: StringName, event: InputEvent): void;
    actionEraseEvent(action: StringName, event: InputEvent): void;
    actionEraseEvents(action: StringName): void;
    actionGetDeadzone(action: StringName): float;
    actionGetEvents(action: StringName): InputEvent[];
    actionHasEvent(action: StringName, event: InputEvent): boolean;
    actionSetDeadzone(action: StringName, deadzone: float): void;
    addAction(action: StringName, deadzone?: float): void;
    eraseAction(action: StringName): void;
    eventIsAction(event: InputEvent, action: StringName, exactMatch?: boolean): boolean;
    getActions(): StringName[];
    hasAction(action: StringName): boolean;
    loadFromProjectSettings(): void;
}
declare class InputObject extends GodotObject {
    readonly MOUSE_MODE_CAPTURED = 2;
    readonly MOUSE_MODE_HIDDEN = 1;
    readonly MOUSE_MODE_VISIBLE = 0;
    actionPress(action: StringName, strength?: float): void;
    actionRelease(action: StringName): void;
    get emulateMouseFromTouch(): boolean;
    set emulateMouseFromTouch(enabled: boolean);
    get emulateTouchFromMouse(): boolean;
    set emulateTouchFromMouse(enabled: boolean);
    getActionRawStrength(action: StringName, exactMatch?: boolean): float;
    getActionStrength(action: StringName, exactMatch?: boolean): float;
    getAxis(negativeAction: StringName, positiveAction: StringName): float;
    getConnectedJoypads(): int[];
    getJoyAxis(device: int, axis: int): float;
    getJoyName(device: int): string;
    getMouseButtonMask(): int;
    getMouseMode(): int;
    getVector(negativeX: StringName, positiveX: StringName, negativeY: StringName, positiveY: StringName, deadzone?: float): Vector2;
    isActionJustPressed(action: StringName, exactMatch?: boolean): boolean;
    isActionJustReleased(action: StringName, exactMatch?: boolean): boolean;
    isActionPressed(action: StringName, exactMatch?: boolean): boolean;
    isAnythingPressed(): boolean;
    isJoyButtonPressed(device: int, button: int): boolean;
    isKeyPressed(keycode: int): boolean;
    isMouseButtonPressed(button: int): boolean;
    isPhysicalKeyPressed(keycode: int): boolean;
    get joyConnectionChanged(): Signal<[
        device: int,
        connected: boolean
    ]>;
    get mouseMode(): int;
    set mouseMode(mode: int);
    parseInputEvent(event: InputEvent): void;
    setMouseMode(mode: int): void;
    startJoyVibration(device: int, weakMagnitude: float, strongMagnitude: float, duration?: float): void;
    stopJoyVibration(device: int): void;
}
declare abstract class IntVector<V extends IntVector<V>> extends VectorBase<V> {
    clampi(min: number, max: number): V;
    div(by: V | number): V;
    maxi(limit: number): V;
    mini(limit: number): V;
    mod(by: V | number): V;
    snappedi(step: number): V;
    toString(): string;
}
declare abstract class InteractiveControl extends PlacedControl {
    acceptEvent(): void;
    findNextValidFocus(this: Control): Control | null;
    findPrevValidFocus(this: Control): Control | null;
    findValidFocusNeighbor(this: Control, side: int): Control | null;
    get focusEntered(): Signal;
    get focusExited(): Signal;
    getFocusNeighbor(this: Control, side: int): NodePath;
    getScreenPosition(): Vector2;
    getTooltip(this: Control, atPosition?: Vector2): string;
    grabFocus(this: Control): void;
    get guiInput(): Signal<[
        event: InputEvent
    ]>;
    hasFocus(this: Control): boolean;
    isDragSuccessful(): boolean;
    get mouseEntered(): Signal;
    get mouseExited(): Signal;
    releaseFocus(this: Control): void;
    setDragForwarding(this: Control, drag: DragForwarding["drag"], canDrop: DragForwarding["canDrop"], drop: DragForwarding["drop"]): void;
    setDragPreview(control: Control): void;
    setFocusNeighbor(this: Control, side: int, neighbor: NodePath): void;
}
export declare class IntervalTweener extends Tweener {
}
export declare class ItemList extends ListedItems {
    constructor();
    static readonly ICON_MODE_LEFT = 1;
    static readonly ICON_MODE_TOP = 0;
    static readonly SELECT_MULTI = 1;
    static readonly SELECT_SINGLE = 0;
    static readonly SELECT_TOGGLE = 2;
    accessor allowReselect: boolean;
    accessor allowRmbSelect: boolean;
    accessor allowSearch: boolean;
    accessor autoHeight: boolean;
    clear(): void;
    deselect(index: int): void;
    deselectAll(): void;
    get emptyClicked(): Signal<[
        atPosition: Vector2,
        mouseButtonIndex: int
    ]>;
    ensureCurrentIsVisible(): void;
    accessor fixedColumnWidth: int;
    accessor fixedIconSize: Vector2i;
    getAllowReselect(): boolean;
    getAllowRmbSelect(): boolean;
    getAllowSearch(): boolean;
    getFixedColumnWidth(): int;
    getFixedIconSize(): Vector2i;
    getIconMode(): int;
    getIconScale(): float;
    getItemAtPosition(position: Vector2, exact?: boolean): int;
    getItemCount(): int;
    getItemRect(index: int): Rect2;
    getMaxColumns(): int;
    getMaxTextLines(): int;
    getSelectMode(): int;
    getSelectedItems(): int[];
    hasAutoHeight(): boolean;
    accessor iconMode: int;
    accessor iconScale: float;
    isAnythingSelected(): boolean;
    isSameColumnWidth(): boolean;
    isSelected(index: int): boolean;
    get itemActivated(): Signal<[
        index: int
    ]>;
    get itemClicked(): Signal<[
        index: int,
        atPosition: Vector2,
        mouseButtonIndex: int
    ]>;
    get itemCount(): int;
    set itemCount(count: int);
    get itemSelected(): Signal<[
        index: int
    ]>;
    accessor maxColumns: int;
    accessor maxTextLines: int;
    get multiSelected(): Signal<[
        index: int,
        selected: boolean
    ]>;
    accessor sameColumnWidth: boolean;
    select(index: int, single?: boolean): void;
    accessor selectMode: int;
    setAllowReselect(value: boolean): void;
    setAllowRmbSelect(value: boolean): void;
    setAllowSearch(value: boolean): void;
    setAutoHeight(value: boolean): void;
    setFixedColumnWidth(value: int): void;
    setFixedIconSize(value: Vector2i): void;
    setIconMode(value: int): void;
    setIconScale(value: float): void;
    setItemCount(value: int): void;
    setMaxColumns(value: int): void;
    setMaxTextLines(value: int): void;
    setSameColumnWidth(value: boolean): void;
    setSelectMode(value: int): void;
}
declare abstract class ItemPopup extends Popup {
    addCheckItem(label: string, id?: int, accel?: int): void;
    addCheckShortcut(shortcut: Shortcut, id?: int): void;
    addIconCheckItem(texture: Texture2D | null, label: string, id?: int, accel?: int): void;
    addIconItem(texture: Texture2D | null, label: string, id?: int, accel?: int): void;
    addIconRadioCheckItem(texture: Texture2D | null, label: string, id?: int, accel?: int): void;
    addIconShortcut(texture: Texture2D | null, shortcut: Shortcut, id?: int): void;
    addItem(label: string, id?: int, accel?: int): void;
    addRadioCheckItem(label: string, id?: int, accel?: int): void;
    addRadioCheckShortcut(shortcut: Shortcut, id?: int): void;
    addSeparator(label?: string, id?: int): void;
    addShortcut(shortcut: Shortcut, id?: int): void;
    getItemAccelerator(index: int): int;
    getItemIcon(index: int): Texture2D | null;
    getItemId(index: int): int;
    getItemIndent(index: int): int;
    getItemIndex(id: int): int;
    getItemMetadata(index: int): unknown;
    getItemShortcut(index: int): Shortcut | null;
    getItemText(index: int): string;
    getItemTooltip(index: int): string;
    isItemCheckable(index: int): boolean;
    isItemChecked(index: int): boolean;
    isItemDisabled(index: int): boolean;
    isItemRadioCheckable(index: int): boolean;
    isItemSeparator(index: int): boolean;
    removeItem(index: int): void;
    setItemAccelerator(index: int, accelerator: int): void;
    setItemAsCheckable(index: int, enable: boolean): void;
    setItemAsRadioCheckable(index: int, enable: boolean): void;
    setItemAsSeparator(index: int, enable: boolean): void;
    setItemChecked(index: int, checked: boolean): void;
    setItemDisabled(index: int, disabled: boolean): void;
    setItemIcon(index: int, icon: Texture2D | null): void;
    setItemId(index: int, id: int): void;
    setItemIndent(index: int, indent: int): void;
    setItemMetadata(index: int, metadata: unknown): void;
    setItemShortcut(index: int, shortcut: Shortcut | null): void;
    setItemText(index: int, text: string): void;
    setItemTooltip(index: int, tooltip: string): void;
    toggleItemChecked(index: int): void;
}
export declare const JOY_AXIS_LEFT_X = 0;
export declare const JOY_AXIS_LEFT_Y = 1;
export declare const JOY_AXIS_RIGHT_X = 2;
export declare const JOY_AXIS_RIGHT_Y = 3;
export declare const JOY_AXIS_TRIGGER_LEFT = 4;
export declare const JOY_AXIS_TRIGGER_RIGHT = 5;
export declare const JOY_BUTTON_A = 0;
export declare const JOY_BUTTON_B = 1;
export declare const JOY_BUTTON_BACK = 4;
export declare const JOY_BUTTON_DPAD_DOWN = 12;
export declare const JOY_BUTTON_DPAD_LEFT = 13;
export declare const JOY_BUTTON_DPAD_RIGHT = 14;
export declare const JOY_BUTTON_DPAD_UP = 11;
export declare const JOY_BUTTON_GUIDE = 5;
export declare const JOY_BUTTON_LEFT_SHOULDER = 9;
export declare const JOY_BUTTON_LEFT_STICK = 7;
export declare const JOY_BUTTON_RIGHT_SHOULDER = 10;
export declare const JOY_BUTTON_RIGHT_STICK = 8;
export declare const JOY_BUTTON_START = 6;
export declare const JOY_BUTTON_X = 2;
export declare const JOY_BUTTON_Y = 3;
export declare const KEY_0 = 48;
export declare const KEY_1 = 49;
export declare const KEY_2 = 50;
export declare const KEY_3 = 51;
export declare const KEY_4 = 52;
export declare const KEY_5 = 53;
export declare const KEY_6 = 54;
export declare const KEY_7 = 55;
export declare const KEY_8 = 56;
export declare const KEY_9 = 57;
export declare const KEY_A = 65;
export declare const KEY_ALT = 4194328;
export declare const KEY_AMPERSAND = 38;
export declare const KEY_APOSTROPHE = 39;
export declare const KEY_ASCIICIRCUM = 94;
export declare const KEY_ASCIITILDE = 126;
export declare const KEY_ASTERISK = 42;
export declare const KEY_AT = 64;
export declare const KEY_B = 66;
export declare const KEY_BACKSLASH = 92;
export declare const KEY_BACKSPACE = 4194308;
export declare const KEY_BACKTAB = 4194307;
export declare const KEY_BAR = 124;
export declare const KEY_BRACELEFT = 123;
export declare const KEY_BRACERIGHT = 125;
export declare const KEY_BRACKETLEFT = 91;
export declare const KEY_BRACKETRIGHT = 93;
export declare const KEY_C = 67;
export declare const KEY_CAPSLOCK = 4194329;
export declare const KEY_CLEAR = 4194316;
export declare const KEY_CODE_MASK = 8388607;
export declare const KEY_COLON = 58;
export declare const KEY_COMMA = 44;
export declare const KEY_CTRL = 4194326;
export declare const KEY_D = 68;
export declare const KEY_DELETE = 4194312;
export declare const KEY_DOLLAR = 36;
export declare const KEY_DOWN = 4194322;
export declare const KEY_E = 69;
export declare const KEY_END = 4194318;
export declare const KEY_ENTER = 4194309;
export declare const KEY_EQUAL = 61;
export declare const KEY_ESCAPE = 4194305;
export declare const KEY_EXCLAM = 33;
export declare const KEY_F = 70;
export declare const KEY_F1 = 4194332;
export declare const KEY_F10 = 4194341;
export declare const KEY_F11 = 4194342;
export declare const KEY_F12 = 4194343;
export declare const KEY_F2 = 4194333;
export declare const KEY_F3 = 4194334;
export declare const KEY_F4 = 4194335;
export declare const KEY_F5 = 4194336;
export declare const KEY_F6 = 4194337;
export declare const KEY_F7 = 4194338;
export declare const KEY_F8 = 4194339;
export declare const KEY_F9 = 4194340;
export declare const KEY_G = 71;
export declare const KEY_GREATER = 62;
export declare const KEY_H = 72;
export declare const KEY_HOME = 4194317;
export declare const KEY_I = 73;
export declare const KEY_INSERT = 4194311;
export declare const KEY_J = 74;
export declare const KEY_K = 75;
export declare const KEY_KP_0 = 4194438;
export declare const KEY_KP_1 = 4194439;
export declare const KEY_KP_2 = 4194440;
export declare const KEY_KP_3 = 4194441;
export declare const KEY_KP_4 = 4194442;
export declare const KEY_KP_5 = 4194443;
export declare const KEY_KP_6 = 4194444;
export declare const KEY_KP_7 = 4194445;
export declare const KEY_KP_8 = 4194446;
export declare const KEY_KP_9 = 4194447;
export declare const KEY_KP_ADD = 4194437;
export declare const KEY_KP_DIVIDE = 4194434;
export declare const KEY_KP_ENTER = 4194310;
export declare const KEY_KP_MULTIPLY = 4194433;
export declare const KEY_KP_PERIOD = 4194436;
export declare const KEY_KP_SUBTRACT = 4194435;
export declare const KEY_L = 76;
export declare const KEY_LEFT = 4194319;
export declare const KEY_LESS = 60;
export declare const KEY_M = 77;
export declare const KEY_MASK_ALT = 67108864;
export declare const KEY_MASK_CMD_OR_CTRL = 16777216;
export declare const KEY_MASK_CTRL = 268435456;
export declare const KEY_MASK_META = 134217728;
export declare const KEY_MASK_SHIFT = 33554432;
export declare const KEY_MENU = 4194370;
export declare const KEY_META = 4194327;
export declare const KEY_MINUS = 45;
export declare const KEY_MODIFIER_MASK = 2130706432;
export declare const KEY_N = 78;
export declare const KEY_NONE = 0;
export declare const KEY_NUMBERSIGN = 35;
export declare const KEY_NUMLOCK = 4194330;
export declare const KEY_O = 79;
export declare const KEY_P = 80;
export declare const KEY_PAGEDOWN = 4194324;
export declare const KEY_PAGEUP = 4194323;
export declare const KEY_PARENLEFT = 40;
export declare const KEY_PARENRIGHT = 41;
export declare const KEY_PAUSE = 4194313;
export declare const KEY_PERCENT = 37;
export declare const KEY_PERIOD = 46;
export declare const KEY_PLUS = 43;
export declare const KEY_PRINT = 4194314;
export declare const KEY_Q = 81;
export declare const KEY_QUESTION = 63;
export declare const KEY_QUOTEDBL = 34;
export declare const KEY_QUOTELEFT = 96;
export declare const KEY_R = 82;
export declare const KEY_RIGHT = 4194321;
export declare const KEY_S = 83;
export declare const KEY_SCROLLLOCK = 4194331;
export declare const KEY_SEMICOLON = 59;
export declare const KEY_SHIFT = 4194325;
export declare const KEY_SLASH = 47;
export declare const KEY_SPACE = 32;
export declare const KEY_SPECIAL = 4194304;
export declare const KEY_SYSREQ = 4194315;
export declare const KEY_T = 84;
export declare const KEY_TAB = 4194306;
export declare const KEY_U = 85;
export declare const KEY_UNDERSCORE = 95;
export declare const KEY_UNKNOWN = 8388607;
export declare const KEY_UP = 4194320;
export declare const KEY_V = 86;
export declare const KEY_W = 87;
export declare const KEY_X = 88;
export declare const KEY_Y = 89;
export declare const KEY_Z = 90;
export declare class KinematicCollision2D extends RefCounted {
    getAngle(upDirection?: Vector2): float;
    getCollider<Kind extends Node2D = Node2D>(): Kind | null;
    getColliderId(): int;
    getColliderShape(): Node2D | null;
    getColliderShapeIndex(): int;
    getColliderVelocity(): Vector2;
    getDepth(): float;
    getLocalShape(): Node2D | null;
    getNormal(): Vector2;
    getPosition(): Vector2;
    getRemainder(): Vector2;
    getTravel(): Vector2;
}
export declare class KinematicCollision3D extends RefCounted {
    getAngle(_collisionIndex?: int, upDirection?: Vector3): float;
    getCollider<Kind extends Node3D = Node3D>(): Kind | null;
    getColliderId(): int;
    getColliderShape(): Node3D | null;
    getColliderShapeIndex(): int;
    getColliderVelocity(): Vector3;
    getDepth(): float;
    getLocalShape(): Node3D | null;
    getNormal(): Vector3;
    getPosition(): Vector3;
    getRemainder(): Vector3;
    getTravel(): Vector3;
}
export declare class Label extends Control {
    constructor();
    accessor autowrapMode: int;
    accessor clipText: boolean;
    getAutowrapMode(): int;
    getHorizontalAlignment(): int;
    getLabelSettings(): LabelSettings | null;
    getLineCount(): int;
    getLineHeight(): int;
    getMaxLinesVisible(): int;
    getText(): string;
    getTextOverrunBehavior(): int;
    getVerticalAlignment(): int;
    accessor horizontalAlignment: int;
    isClippingText(): boolean;
    isUppercase(): boolean;
    accessor labelSettings: LabelSettings | null;
    accessor maxLinesVisible: int;
    setAutowrapMode(value: int): void;
    setClipText(value: boolean): void;
    setHorizontalAlignment(value: int): void;
    setLabelSettings(value: LabelSettings | null): void;
    setMaxLinesVisible(value: int): void;
    setText(value: string): void;
    setTextOverrunBehavior(value: int): void;
    setUppercase(value: boolean): void;
    setVerticalAlignment(value: int): void;
    accessor text: string;
    accessor textOverrunBehavior: int;
    accessor uppercase: boolean;
    accessor verticalAlignment: int;
}
export declare class Label3D extends GeometryInstance3D {
    constructor();
    static readonly ALPHA_CUT_DISABLED = 0;
    static readonly ALPHA_CUT_DISCARD = 1;
    static readonly ALPHA_CUT_HASH = 3;
    static readonly ALPHA_CUT_OPAQUE_PREPASS = 2;
    static readonly FLAG_DISABLE_DEPTH_TEST = 2;
    static readonly FLAG_DOUBLE_SIDED = 1;
    static readonly FLAG_FIXED_SIZE = 3;
    static readonly FLAG_SHADED = 0;
    accessor alphaCut: int;
    accessor alphaScissorThreshold: float;
    accessor autowrapMode: int;
    accessor billboard: int;
    accessor doubleSided: boolean;
    accessor fixedSize: boolean;
    accessor font: Font | null;
    accessor fontSize: int;
    generateTriangleMesh(): TriangleMesh;
    getAabb(): AABB;
    getAlphaCutMode(): int;
    getAlphaScissorThreshold(): float;
    getAutowrapMode(): int;
    getBillboardMode(): int;
    getDrawFlag(flag: int): boolean;
    getFont(): Font | null;
    getFontSize(): int;
    getHorizontalAlignment(): int;
    getLineSpacing(): float;
    getModulate(): Color;
    getOffset(): Vector2;
    getOutlineModulate(): Color;
    getOutlineRenderPriority(): int;
    getOutlineSize(): int;
    getPixelSize(): float;
    getRenderPriority(): int;
    getText(): string;
    getTextureFilter(): int;
    getVerticalAlignment(): int;
    getWidth(): float;
    accessor horizontalAlignment: int;
    isDoubleSided(): boolean;
    isFixedSize(): boolean;
    isNoDepthTest(): boolean;
    isShaded(): boolean;
    isUppercase(): boolean;
    accessor lineSpacing: float;
    accessor modulate: Color;
    accessor noDepthTest: boolean;
    accessor offset: Vector2;
    accessor outlineModulate: Color;
    accessor outlineRenderPriority: int;
    accessor outlineSize: int;
    accessor pixelSize: float;
    accessor renderPriority: int;
    setAlphaCutMode(value: int): void;
    setAlphaScissorThreshold(value: float): void;
    setAutowrapMode(value: int): void;
    setBillboardMode(value: int): void;
    setDoubleSided(value: boolean): void;
    setDrawFlag(flag: int, enabled: boolean): void;
    setFixedSize(value: boolean): void;
    setFont(value: Font | null): void;
    setFontSize(value: int): void;
    setHorizontalAlignment(value: int): void;
    setLineSpacing(value: float): void;
    setModulate(value: Color): void;
    setNoDepthTest(value: boolean): void;
    setOffset(value: Vector2): void;
    setOutlineModulate(value: Color): void;
    setOutlineRenderPriority(value: int): void;
    setOutlineSize(value: int): void;
    setPixelSize(value: float): void;
    setRenderPriority(value: int): void;
    setShaded(value: boolean): void;
    setText(value: string): void;
    setTextureFilter(value: int): void;
    setUppercase(value: boolean): void;
    setVerticalAlignment(value: int): void;
    setWidth(value: float): void;
    accessor shaded: boolean;
    accessor text: string;
    accessor textureFilter: int;
    accessor uppercase: boolean;
    accessor verticalAlignment: int;
    accessor width: float;
}
export declare class LabelSettings extends Resource {
    accessor font: Font | null;
    accessor fontColor: Color;
    accessor fontSize: int;
    getFont(): Font | null;
    getFontColor(): Color;
    getFontSize(): int;
    getLineSpacing(): float;
    getOutlineColor(): Color;
    getOutlineSize(): int;
    getShadowColor(): Color;
    getShadowOffset(): Vector2;
    accessor lineSpacing: float;
    accessor outlineColor: Color;
    accessor outlineSize: int;
    setFont(value: Font | null): void;
    setFontColor(value: Color): void;
    setFontSize(value: int): void;
    setLineSpacing(value: float): void;
    setOutlineColor(value: Color): void;
    setOutlineSize(value: int): void;
    setShadowColor(value: Color): void;
    setShadowOffset(value: Vector2): void;
    accessor shadowColor: Color;
    accessor shadowOffset: Vector2;
}
type LaterClass<Name extends string> = Name extends keyof LaterClasses ? LaterClasses[Name] : Node;
interface LaterClasses {
    Node: Node;
}
interface LaterClasses {
    InputEvent: InputEvent;
}
interface LaterClasses {
    Viewport: Viewport;
    Window: Window;
}
type LaterInputEvent = LaterClasses extends {
    InputEvent: infer Event;
} ? Event : unknown;
export declare class Light3D extends VisualInstance3D {
    constructor();
    getColor(): Color;
    getLightEnergy(): float;
    getShadowBlur(): float;
    getShadowOpacity(): float;
    hasShadow(): boolean;
    isNegative(): boolean;
    accessor lightColor: Color;
    accessor lightEnergy: float;
    accessor lightNegative: boolean;
    setColor(value: Color): void;
    setLightEnergy(value: float): void;
    setNegative(value: boolean): void;
    setShadow(value: boolean): void;
    setShadowBlur(value: float): void;
    setShadowOpacity(value: float): void;
    accessor shadowBlur: float;
    accessor shadowEnabled: boolean;
    accessor shadowOpacity: float;
}
export declare class Line2D extends Node2D {
    static readonly LINE_CAP_BOX = 1;
    static readonly LINE_CAP_NONE = 0;
    static readonly LINE_CAP_ROUND = 2;
    static readonly LINE_JOINT_BEVEL = 1;
    static readonly LINE_JOINT_ROUND = 2;
    static readonly LINE_JOINT_SHARP = 0;
    static readonly LINE_TEXTURE_NONE = 0;
    static readonly LINE_TEXTURE_STRETCH = 2;
    static readonly LINE_TEXTURE_TILE = 1;
    addPoint(position: Vector2, index?: int): void;
    accessor beginCapMode: int;
    clearPoints(): void;
    accessor closed: boolean;
    accessor defaultColor: Color;
    accessor endCapMode: int;
    getBeginCapMode(): int;
    getCurve(): Curve | null;
    getDefaultColor(): Color;
    getEndCapMode(): int;
    getGradient(): Gradient | null;
    getJointMode(): int;
    getPointCount(): int;
    getPointPosition(index: int): Vector2;
    getPoints(): PackedVector2Array;
    getRoundPrecision(): int;
    getSharpLimit(): float;
    getTexture(): Texture2D | null;
    getTextureMode(): int;
    getWidth(): float;
    accessor gradient: Gradient | null;
    isClosed(): boolean;
    accessor jointMode: int;
    accessor points: PackedVector2Array;
    removePoint(index: int): void;
    accessor roundPrecision: int;
    setBeginCapMode(value: int): void;
    setClosed(value: boolean): void;
    setCurve(value: Curve | null): void;
    setDefaultColor(value: Color): void;
    setEndCapMode(value: int): void;
    setGradient(value: Gradient | null): void;
    setJointMode(value: int): void;
    setPointPosition(index: int, position: Vector2): void;
    setPoints(value: PackedVector2Array): void;
    setRoundPrecision(value: int): void;
    setSharpLimit(value: float): void;
    setTexture(value: Texture2D | null): void;
    setTextureMode(value: int): void;
    setWidth(value: float): void;
    accessor sharpLimit: float;
    accessor texture: Texture2D | null;
    accessor textureMode: int;
    accessor width: float;
    accessor widthCurve: Curve | null;
}
export declare class LineEdit extends Control {
    constructor();
    accessor alignment: int;
    get caretColumn(): int;
    set caretColumn(column: int);
    clear(): void;
    accessor clearButtonEnabled: boolean;
    deleteCharAtCaret(): void;
    deleteText(fromColumn: int, toColumn: int): void;
    deselect(): void;
    edit(): void;
    accessor editable: boolean;
    accessor expandToTextLength: boolean;
    accessor flat: boolean;
    getCaretColumn(): int;
    getHorizontalAlignment(): int;
    getMaxLength(): int;
    getPlaceholder(): string;
    getRightIcon(): Texture2D | null;
    getSelectedText(): string;
    getSelectionFromColumn(): int;
    getSelectionToColumn(): int;
    getText(): string;
    hasSelection(): boolean;
    insertTextAtCaret(text: string): void;
    isClearButtonEnabled(): boolean;
    isEditable(): boolean;
    isEditing(): boolean;
    isExpandToTextLengthEnabled(): boolean;
    isFlat(): boolean;
    isSecret(): boolean;
    isSelectAllOnFocus(): boolean;
    accessor maxLength: int;
    accessor placeholderText: string;
    accessor rightIcon: Texture2D | null;
    accessor secret: boolean;
    select(from?: int, to?: int): void;
    selectAll(): void;
    accessor selectAllOnFocus: boolean;
    setCaretColumn(value: int): void;
    setClearButtonEnabled(value: boolean): void;
    setEditable(value: boolean): void;
    setExpandToTextLengthEnabled(value: boolean): void;
    setFlat(value: boolean): void;
    setHorizontalAlignment(value: int): void;
    setMaxLength(value: int): void;
    setPlaceholder(value: string): void;
    setRightIcon(value: Texture2D | null): void;
    setSecret(value: boolean): void;
    setSelectAllOnFocus(value: boolean): void;
    setText(value: string): void;
    accessor text: string;
    get textChangeRejected(): Signal<[
        rejectedSubstring: string
    ]>;
    get textChanged(): Signal<[
        newText: string
    ]>;
    get textSubmitted(): Signal<[
        newText: string
    ]>;
}
export declare class LinkButton extends BaseButton {
    constructor();
    static readonly UNDERLINE_MODE_ALWAYS = 0;
    static readonly UNDERLINE_MODE_NEVER = 2;
    static readonly UNDERLINE_MODE_ON_HOVER = 1;
    getText(): string;
    getUnderlineMode(): int;
    getUri(): string;
    setText(value: string): void;
    setUnderlineMode(value: int): void;
    setUri(value: string): void;
    accessor text: string;
    accessor underline: int;
    accessor uri: string;
}
declare abstract class ListedItems extends Control {
    addIconItem(icon: Texture2D | null, selectable?: boolean): int;
    addItem(text: string, icon?: Texture2D | null, selectable?: boolean): int;
    get(name: string): unknown;
    getItemCustomBgColor(index: int): Color;
    getItemCustomFgColor(index: int): Color;
    getItemIcon(index: int): Texture2D | null;
    getItemIconModulate(index: int): Color;
    getItemMetadata(index: int): unknown;
    getItemText(index: int): string;
    getItemTooltip(index: int): string;
    isItemDisabled(index: int): boolean;
    isItemSelectable(index: int): boolean;
    isItemTooltipEnabled(index: int): boolean;
    moveItem(from: int, to: int): void;
    removeItem(index: int): void;
    setItemCustomBgColor(index: int, background: Color): void;
    setItemCustomFgColor(index: int, color: Color): void;
    setItemDisabled(index: int, disabled: boolean): void;
    setItemIcon(index: int, icon: Texture2D | null): void;
    setItemIconModulate(index: int, iconModulate: Color): void;
    setItemMetadata(index: int, metadata: unknown): void;
    setItemSelectable(index: int, selectable: boolean): void;
    setItemText(index: int, text: string): void;
    setItemTooltip(index: int, tooltip: string): void;
    setItemTooltipEnabled(index: int, hasTooltip: boolean): void;
    sortItemsByText(): void;
}
export declare const MOUSE_BUTTON_LEFT = 1;
export declare const MOUSE_BUTTON_MASK_LEFT = 1;
export declare const MOUSE_BUTTON_MASK_MB_XBUTTON1 = 128;
export declare const MOUSE_BUTTON_MASK_MB_XBUTTON2 = 256;
export declare const MOUSE_BUTTON_MASK_MIDDLE = 4;
export declare const MOUSE_BUTTON_MASK_RIGHT = 2;
export declare const MOUSE_BUTTON_MIDDLE = 3;
export declare const MOUSE_BUTTON_NONE = 0;
export declare const MOUSE_BUTTON_RIGHT = 2;
export declare const MOUSE_BUTTON_WHEEL_DOWN = 5;
export declare const MOUSE_BUTTON_WHEEL_LEFT = 6;
export declare const MOUSE_BUTTON_WHEEL_RIGHT = 7;
export declare const MOUSE_BUTTON_WHEEL_UP = 4;
export declare const MOUSE_BUTTON_XBUTTON1 = 8;
export declare const MOUSE_BUTTON_XBUTTON2 = 9;
export declare class MarginContainer extends Container {
}
export declare class Marker2D extends Node2D {
    getGizmoExtents(): float;
    accessor gizmoExtents: float;
    setGizmoExtents(value: float): void;
}
export declare class Marker3D extends Node3D {
    getGizmoExtents(): float;
    accessor gizmoExtents: float;
    setGizmoExtents(value: float): void;
}
export declare class Material extends Resource {
}
export declare abstract class MathValue {
    equals(other: unknown): boolean;
    isEqualApprox(other: MathValue): boolean;
    isFinite(): boolean;
    abstract toArray(): number[];
    abstract toString(): string;
}
type MemberDecorator = (target: unknown, context: ExportContext) => void;
export declare class MenuButton extends PopupButton {
    constructor();
    get aboutToPopup(): Signal;
    getItemCount(): int;
    get itemCount(): int;
    set itemCount(count: int);
    setItemCount(value: int): void;
    showPopup(): void;
}
export declare class Mesh extends Resource {
    static readonly ARRAY_COLOR = 3;
    static readonly ARRAY_FORMAT_COLOR = 8;
    static readonly ARRAY_FORMAT_INDEX = 4096;
    static readonly ARRAY_FORMAT_NORMAL = 2;
    static readonly ARRAY_FORMAT_TANGENT = 4;
    static readonly ARRAY_FORMAT_TEX_UV = 16;
    static readonly ARRAY_FORMAT_TEX_UV2 = 32;
    static readonly ARRAY_FORMAT_VERTEX = 1;
    static readonly ARRAY_INDEX = 12;
    static readonly ARRAY_MAX = 13;
    static readonly ARRAY_NORMAL = 1;
    static readonly ARRAY_TANGENT = 2;
    static readonly ARRAY_TEX_UV = 4;
    static readonly ARRAY_TEX_UV2 = 5;
    static readonly ARRAY_VERTEX = 0;
    static readonly PRIMITIVE_LINES = 1;
    static readonly PRIMITIVE_LINE_STRIP = 2;
    static readonly PRIMITIVE_POINTS = 0;
    static readonly PRIMITIVE_TRIANGLES = 3;
    static readonly PRIMITIVE_TRIANGLE_STRIP = 4;
    generateTriangleMesh(): TriangleMesh;
    getAabb(): AABB;
    getFaces(): Vector3[];
    getSurfaceCount(): int;
    surfaceGetArrays(index: int): MeshArrays;
    surfaceGetMaterial(index: int): Material | null;
    surfaceSetMaterial(index: int, _material: Material | null): void;
}
export type MeshArrays = [
    vertices: Vector3[],
    normals: Vector3[] | null,
    tangents: number[] | null,
    colors: Color[] | null,
    uvs: Vector2[] | null,
    uv2s: Vector2[] | null,
    custom0: null,
    custom1: null,
    custom2: null,
    custom3: null,
    bones: null,
    weights: null,
    indices: number[] | null
];
export declare class MeshInstance3D extends GeometryInstance3D {
    getAabb(): AABB;
    getActiveMaterial(surface: int): Material | null;
    getMesh(): Mesh | null;
    getSurfaceOverrideMaterial(surface: int): Material | null;
    getSurfaceOverrideMaterialCount(): int;
    accessor mesh: Mesh | null;
    setMesh(value: Mesh | null): void;
    setSurfaceOverrideMaterial(surface: int, material: Material | null): void;
}
type MethodDecorator = (target: unknown, context: ClassMethodDecoratorContext) => void;
export declare class MethodTweener extends CurvedTweener {
    protected constructor();
    protected apply(share: number): boolean;
}
export declare class MultiMesh extends Resource {
    static readonly TRANSFORM_2D = 0;
    static readonly TRANSFORM_3D = 1;
    get buffer(): PackedFloat32Array;
    set buffer(numbers: PackedFloat32Array);
    getAabb(): AABB;
    getBuffer(): PackedFloat32Array;
    getInstanceColor(instance: int): Color;
    getInstanceCount(): int;
    getInstanceCustomData(instance: int): Color;
    getInstanceTransform(instance: int): Transform3D;
    getInstanceTransform2D(instance: int): Transform2D;
    getMesh(): Mesh | null;
    getTransformFormat(): int;
    getVisibleInstanceCount(): int;
    accessor instanceCount: int;
    isUsingColors(): boolean;
    isUsingCustomData(): boolean;
    accessor mesh: Mesh | null;
    setBuffer(value: PackedFloat32Array): void;
    setInstanceColor(instance: int, color: Color): void;
    setInstanceCount(value: int): void;
    setInstanceCustomData(instance: int, customData: Color): void;
    setInstanceTransform(instance: int, transform: Transform3D): void;
    setInstanceTransform2D(instance: int, transform: Transform2D): void;
    setMesh(value: Mesh | null): void;
    setTransformFormat(value: int): void;
    setUseColors(value: boolean): void;
    setUseCustomData(value: boolean): void;
    setVisibleInstanceCount(value: int): void;
    accessor transformFormat: int;
    accessor useColors: boolean;
    accessor useCustomData: boolean;
    accessor visibleInstanceCount: int;
}
export declare class MultiMeshInstance3D extends GeometryInstance3D {
    getAabb(): AABB;
    getMultimesh(): MultiMesh | null;
    accessor multimesh: MultiMesh | null;
    setMultimesh(value: MultiMesh | null): void;
}
declare const NAMED_COLORS: {
    ALICE_BLUE: number;
    ANTIQUE_WHITE: number;
    AQUA: number;
    AQUAMARINE: number;
    AZURE: number;
    BEIGE: number;
    BISQUE: number;
    BLACK: number;
    BLANCHED_ALMOND: number;
    BLUE: number;
    BLUE_VIOLET: number;
    BROWN: number;
    BURLYWOOD: number;
    CADET_BLUE: number;
    CHARTREUSE: number;
    CHOCOLATE: number;
    CORAL: number;
    CORNFLOWER_BLUE: number;
    CORNSILK: number;
    CRIMSON: number;
    CYAN: number;
    DARK_BLUE: number;
    DARK_CYAN: number;
    DARK_GOLDENROD: number;
    DARK_GRAY: number;
    DARK_GREEN: number;
    DARK_KHAKI: number;
    DARK_MAGENTA: number;
    DARK_OLIVE_GREEN: number;
    DARK_ORANGE: number;
    DARK_ORCHID: number;
    DARK_RED: number;
    DARK_SALMON: number;
    DARK_SEA_GREEN: number;
    DARK_SLATE_BLUE: number;
    DARK_SLATE_GRAY: number;
    DARK_TURQUOISE: number;
    DARK_VIOLET: number;
    DEEP_PINK: number;
    DEEP_SKY_BLUE: number;
    DIM_GRAY: number;
    DODGER_BLUE: number;
    FIREBRICK: number;
    FLORAL_WHITE: number;
    FOREST_GREEN: number;
    FUCHSIA: number;
    GAINSBORO: number;
    GHOST_WHITE: number;
    GOLD: number;
    GOLDENROD: number;
    GRAY: number;
    GREEN: number;
    GREEN_YELLOW: number;
    HONEYDEW: number;
    HOT_PINK: number;
    INDIAN_RED: number;
    INDIGO: number;
    IVORY: number;
    KHAKI: number;
    LAVENDER: number;
    LAVENDER_BLUSH: number;
    LAWN_GREEN: number;
    LEMON_CHIFFON: number;
    LIGHT_BLUE: number;
    LIGHT_CORAL: number;
    LIGHT_CYAN: number;
    LIGHT_GOLDENROD: number;
    LIGHT_GRAY: number;
    LIGHT_GREEN: number;
    LIGHT_PINK: number;
    LIGHT_SALMON: number;
    LIGHT_SEA_GREEN: number;
    LIGHT_SKY_BLUE: number;
    LIGHT_SLATE_GRAY: number;
    LIGHT_STEEL_BLUE: number;
    LIGHT_YELLOW: number;
    LIME: number;
    LIME_GREEN: number;
    LINEN: number;
    MAGENTA: number;
    MAROON: number;
    MEDIUM_AQUAMARINE: number;
    MEDIUM_BLUE: number;
    MEDIUM_ORCHID: number;
    MEDIUM_PURPLE: number;
    MEDIUM_SEA_GREEN: number;
    MEDIUM_SLATE_BLUE: number;
    MEDIUM_SPRING_GREEN: number;
    MEDIUM_TURQUOISE: number;
    MEDIUM_VIOLET_RED: number;
    MIDNIGHT_BLUE: number;
    MINT_CREAM: number;
    MISTY_ROSE: number;
    MOCCASIN: number;
    NAVAJO_WHITE: number;
    NAVY_BLUE: number;
    OLD_LACE: number;
    OLIVE: number;
    OLIVE_DRAB: number;
    ORANGE: number;
    ORANGE_RED: number;
    ORCHID: number;
    PALE_GOLDENROD: number;
    PALE_GREEN: number;
    PALE_TURQUOISE: number;
    PALE_VIOLET_RED: number;
    PAPAYA_WHIP: number;
    PEACH_PUFF: number;
    PERU: number;
    PINK: number;
    PLUM: number;
    POWDER_BLUE: number;
    PURPLE: number;
    REBECCA_PURPLE: number;
    RED: number;
    ROSY_BROWN: number;
    ROYAL_BLUE: number;
    SADDLE_BROWN: number;
    SALMON: number;
    SANDY_BROWN: number;
    SEASHELL: number;
    SEA_GREEN: number;
    SIENNA: number;
    SILVER: number;
    SKY_BLUE: number;
    SLATE_BLUE: number;
    SLATE_GRAY: number;
    SNOW: number;
    SPRING_GREEN: number;
    STEEL_BLUE: number;
    TAN: number;
    TEAL: number;
    THISTLE: number;
    TOMATO: number;
    TRANSPARENT: number;
    TURQUOISE: number;
    VIOLET: number;
    WEB_GRAY: number;
    WEB_GREEN: number;
    WEB_MAROON: number;
    WEB_PURPLE: number;
    WHEAT: number;
    WHITE: number;
    WHITE_SMOKE: number;
    YELLOW: number;
    YELLOW_GREEN: number;
};
export declare const NAN: number;
type NamedColors = {
    readonly [Name in keyof typeof NAMED_COLORS]: Color;
};
export declare class NinePatchRect extends Control {
    constructor();
    static readonly AXIS_STRETCH_MODE_STRETCH = 0;
    static readonly AXIS_STRETCH_MODE_TILE = 1;
    static readonly AXIS_STRETCH_MODE_TILE_FIT = 2;
    accessor axisStretchHorizontal: int;
    accessor axisStretchVertical: int;
    accessor drawCenter: boolean;
    getHAxisStretchMode(): int;
    getPatchMargin(side: int): int;
    getPatchMarginBottom(): int;
    getPatchMarginLeft(): int;
    getPatchMarginRight(): int;
    getPatchMarginTop(): int;
    getTexture(): Texture2D | null;
    getVAxisStretchMode(): int;
    isDrawCenterEnabled(): boolean;
    accessor patchMarginBottom: int;
    accessor patchMarginLeft: int;
    accessor patchMarginRight: int;
    accessor patchMarginTop: int;
    setDrawCenter(value: boolean): void;
    setHAxisStretchMode(value: int): void;
    setPatchMargin(side: int, value: int): void;
    setPatchMarginBottom(value: int): void;
    setPatchMarginLeft(value: int): void;
    setPatchMarginRight(value: int): void;
    setPatchMarginTop(value: int): void;
    setTexture(value: Texture2D | null): void;
    setVAxisStretchMode(value: int): void;
    accessor texture: Texture2D | null;
    get textureChanged(): Signal;
}
export declare class Node extends GodotObject {
    static readonly DUPLICATE_GROUPS = 2;
    static readonly DUPLICATE_SCRIPTS = 4;
    static readonly DUPLICATE_SIGNALS = 1;
    static readonly NOTIFICATION_CHILD_ORDER_CHANGED = 24;
    static readonly NOTIFICATION_ENTER_TREE = 10;
    static readonly NOTIFICATION_EXIT_TREE = 11;
    static readonly NOTIFICATION_PARENTED = 18;
    static readonly NOTIFICATION_PAUSED = 14;
    static readonly NOTIFICATION_PHYSICS_PROCESS = 16;
    static readonly NOTIFICATION_PROCESS = 17;
    static readonly NOTIFICATION_READY = 13;
    static readonly NOTIFICATION_SCENE_INSTANTIATED = 20;
    static readonly NOTIFICATION_UNPARENTED = 19;
    static readonly NOTIFICATION_UNPAUSED = 15;
    static readonly PROCESS_MODE_ALWAYS = 3;
    static readonly PROCESS_MODE_DISABLED = 4;
    static readonly PROCESS_MODE_INHERIT = 0;
    static readonly PROCESS_MODE_PAUSABLE = 1;
    static readonly PROCESS_MODE_WHEN_PAUSED = 2;
    _enterTree?(): void;
    _exitTree?(): void;
    _getConfigurationWarnings?(): string[];
    _input?(event: LaterInputEvent): void;
    _physicsProcess?(delta: float): void;
    _process?(delta: float): void;
    _ready?(): void;
    _shortcutInput?(event: LaterInputEvent): void;
    _unhandledInput?(event: LaterInputEvent): void;
    _unhandledKeyInput?(event: LaterInputEvent): void;
    addChild(child: Node): void;
    addSibling(sibling: Node): void;
    addToGroup(group: StringName, persistent?: boolean): void;
    canProcess(): boolean;
    get childEnteredTree(): Signal<[
        node: Node
    ]>;
    get childExitingTree(): Signal<[
        node: Node
    ]>;
    get childOrderChanged(): Signal;
    createTween(): Tween;
    duplicate(flags?: int): this;
    accessor editableChildren: boolean;
    accessor editorDescription: string;
    findChild<Kind extends Node = Node>(pattern: string, recursive?: boolean, owned?: boolean): Kind | null;
    findChildren<Kind extends Node = Node>(pattern: string, type?: string, recursive?: boolean, owned?: boolean): Kind[];
    findParent<Kind extends Node = Node>(pattern: string): Kind | null;
    free(): void;
    getChild<Kind extends Node = Node>(index: int): Kind;
    getChildCount(): int;
    getChildren<Kind extends Node = Node>(): Kind[];
    getConfigurationWarnings(): string[];
    getEditorDescription(): string;
    getGroups(): StringName[];
    getIndex(): int;
    getName(): StringName;
    getNode<Kind extends Node = Node>(path: NodePath): Kind;
    getNodeOrNull<Kind extends Node = Node>(path: NodePath): Kind | null;
    getOwner(): Node | null;
    getParent<Kind extends Node = Node>(): Kind | null;
    getPath(): NodePath;
    getPathTo(node: Node): NodePath;
    getPhysicsProcessDeltaTime(): float;
    getProcessDeltaTime(): float;
    getProcessMode(): int;
    getProcessPriority(): int;
    getSceneFilePath(): string;
    getTree(): SceneTree;
    getViewport(): LaterClass<"Viewport"> | null;
    getWindow(): LaterClass<"Window"> | null;
    hasNode(path: NodePath): boolean;
    isAncestorOf(node: Node): boolean;
    isEditableChildren(): boolean;
    isInGroup(group: StringName): boolean;
    isInsideTree(): boolean;
    isNodeReady(): boolean;
    isPhysicsProcessing(): boolean;
    isProcessing(): boolean;
    isProcessingInput(): boolean;
    isProcessingShortcutInput(): boolean;
    isProcessingUnhandledInput(): boolean;
    isProcessingUnhandledKeyInput(): boolean;
    isQueuedForDeletion(): boolean;
    isUniqueNameInOwner(): boolean;
    moveChild(child: Node, index: int): void;
    get name(): StringName;
    set name(value: StringName);
    get owner(): Node | null;
    set owner(value: Node | null);
    get processMode(): int;
    set processMode(value: int);
    get processPriority(): int;
    set processPriority(value: int);
    propagateNotification(what: int): void;
    queueFree(): void;
    get ready(): Signal;
    removeChild(child: Node): void;
    removeFromGroup(group: StringName): void;
    get renamed(): Signal;
    reparent(parent: Node, _keepGlobalTransform?: boolean): void;
    requestReady(): void;
    accessor sceneFilePath: string;
    setEditableChildren(value: boolean): void;
    setEditorDescription(value: string): void;
    setName(value: StringName): void;
    setOwner(value: Node | null): void;
    setPhysicsProcess(enabled: boolean): void;
    setProcess(enabled: boolean): void;
    setProcessInput(enabled: boolean): void;
    setProcessMode(value: int): void;
    setProcessPriority(value: int): void;
    setProcessShortcutInput(enabled: boolean): void;
    setProcessUnhandledInput(enabled: boolean): void;
    setProcessUnhandledKeyInput(enabled: boolean): void;
    setSceneFilePath(value: string): void;
    setUniqueNameInOwner(value: boolean): void;
    toString(): string;
    get treeEntered(): Signal;
    get treeExited(): Signal;
    get treeExiting(): Signal;
    accessor uniqueNameInOwner: boolean;
    updateConfigurationWarnings(): void;
}
export declare class Node2D extends CanvasItem {
    applyScale(ratio: Vector2): void;
    getAngleTo(point: Vector2): float;
    getGlobalPosition(): Vector2;
    getGlobalRotation(): float;
    getGlobalRotationDegrees(): float;
    getGlobalScale(): Vector2;
    getGlobalSkew(): float;
    getGlobalTransform(): Transform2D;
    getPosition(): Vector2;
    getRotation(): float;
    getRotationDegrees(): float;
    getScale(): Vector2;
    getSkew(): float;
    getTransform(): Transform2D;
    get globalPosition(): Vector2;
    set globalPosition(value: Vector2);
    get globalRotation(): float;
    set globalRotation(value: float);
    get globalRotationDegrees(): float;
    set globalRotationDegrees(value: float);
    get globalScale(): Vector2;
    set globalScale(value: Vector2);
    get globalSkew(): float;
    set globalSkew(value: float);
    get globalTransform(): Transform2D;
    set globalTransform(value: Transform2D);
    globalTranslate(offset: Vector2): void;
    lookAt(point: Vector2): void;
    moveLocalX(delta: float, scaled?: boolean): void;
    moveLocalY(delta: float, scaled?: boolean): void;
    accessor position: Vector2;
    reparent(parent: Node, keepGlobalTransform?: boolean): void;
    rotate(radians: float): void;
    accessor rotation: float;
    get rotationDegrees(): float;
    set rotationDegrees(value: float);
    accessor scale: Vector2;
    setGlobalPosition(value: Vector2): void;
    setGlobalRotation(value: float): void;
    setGlobalRotationDegrees(value: float): void;
    setGlobalScale(value: Vector2): void;
    setGlobalSkew(value: float): void;
    setGlobalTransform(value: Transform2D): void;
    setPosition(value: Vector2): void;
    setRotation(value: float): void;
    setRotationDegrees(value: float): void;
    setScale(value: Vector2): void;
    setSkew(value: float): void;
    setTransform(value: Transform2D): void;
    accessor skew: float;
    toGlobal(localPoint: Vector2): Vector2;
    toLocal(globalPoint: Vector2): Vector2;
    get transform(): Transform2D;
    set transform(value: Transform2D);
    translate(offset: Vector2): void;
}
export declare class Node3D extends Node {
    static readonly NOTIFICATION_VISIBILITY_CHANGED = 43;
    addGizmo(gizmo: Node3DGizmo): void;
    get basis(): Basis;
    set basis(value: Basis);
    clearGizmos(): void;
    clearSubgizmoSelection(): void;
    getBasis(): Basis;
    getGizmos<Kind extends Node3DGizmo = Node3DGizmo>(): Kind[];
    getGlobalBasis(): Basis;
    getGlobalPosition(): Vector3;
    getGlobalRotation(): Vector3;
    getGlobalRotationDegrees(): Vector3;
    getGlobalTransform(): Transform3D;
    getParentNode3D(): Node3D | null;
    getPosition(): Vector3;
    getQuaternion(): Quaternion;
    getRotation(): Vector3;
    getRotationDegrees(): Vector3;
    getRotationOrder(): int;
    getScale(): Vector3;
    getTransform(): Transform3D;
    getWorld3D(): World3D;
    get globalBasis(): Basis;
    set globalBasis(value: Basis);
    get globalPosition(): Vector3;
    set globalPosition(value: Vector3);
    globalRotate(axis: Vector3, angle: float): void;
    get globalRotation(): Vector3;
    set globalRotation(value: Vector3);
    get globalRotationDegrees(): Vector3;
    set globalRotationDegrees(value: Vector3);
    globalScale(scale: Vector3): void;
    get globalTransform(): Transform3D;
    set globalTransform(value: Transform3D);
    globalTranslate(offset: Vector3): void;
    hide(): void;
    isScaleDisabled(): boolean;
    isSetAsTopLevel(): boolean;
    isVisible(): boolean;
    isVisibleInTree(): boolean;
    lookAt(target: Vector3, up?: Vector3, useModelFront?: boolean): void;
    lookAtFromPosition(position: Vector3, target: Vector3, up?: Vector3, useModelFront?: boolean): void;
    orthonormalize(): void;
    get position(): Vector3;
    set position(value: Vector3);
    get quaternion(): Quaternion;
    set quaternion(value: Quaternion);
    reparent(parent: Node, keepGlobalTransform?: boolean): void;
    rotate(axis: Vector3, angle: float): void;
    rotateObjectLocal(axis: Vector3, angle: float): void;
    rotateX(angle: float): void;
    rotateY(angle: float): void;
    rotateZ(angle: float): void;
    get rotation(): Vector3;
    set rotation(value: Vector3);
    get rotationDegrees(): Vector3;
    set rotationDegrees(value: Vector3);
    accessor rotationOrder: int;
    get scale(): Vector3;
    set scale(value: Vector3);
    scaleObjectLocal(scale: Vector3): void;
    setAsTopLevel(value: boolean): void;
    setBasis(value: Basis): void;
    setDisableScale(disable: boolean): void;
    setGlobalBasis(value: Basis): void;
    setGlobalPosition(value: Vector3): void;
    setGlobalRotation(value: Vector3): void;
    setGlobalRotationDegrees(value: Vector3): void;
    setGlobalTransform(value: Transform3D): void;
    setIdentity(): void;
    setPosition(value: Vector3): void;
    setQuaternion(value: Quaternion): void;
    setRotation(value: Vector3): void;
    setRotationDegrees(value: Vector3): void;
    setRotationOrder(value: int): void;
    setScale(value: Vector3): void;
    setSubgizmoSelection(gizmo: Node3DGizmo, id: int, transform?: Transform3D): void;
    setTransform(value: Transform3D): void;
    setVisible(value: boolean): void;
    show(): void;
    toGlobal(localPoint: Vector3): Vector3;
    toLocal(globalPoint: Vector3): Vector3;
    get topLevel(): boolean;
    set topLevel(value: boolean);
    get transform(): Transform3D;
    set transform(value: Transform3D);
    translate(offset: Vector3): void;
    translateObjectLocal(offset: Vector3): void;
    updateGizmos(): void;
    get visibilityChanged(): Signal;
    accessor visible: boolean;
}
export declare class Node3DGizmo extends RefCounted {
}
export type NodePath = string;
export declare const OK = 0;
export declare class OmniLight3D extends Light3D {
    getAabb(): AABB;
    getOmniAttenuation(): float;
    getOmniRange(): float;
    accessor omniAttenuation: float;
    accessor omniRange: float;
    setOmniAttenuation(value: float): void;
    setOmniRange(value: float): void;
}
export declare class OptionButton extends PopupButton {
    constructor();
    addIconItem(texture: Texture2D | null, label: string, id?: int): void;
    addItem(label: string, id?: int): void;
    addSeparator(text?: string): void;
    accessor allowReselect: boolean;
    clear(): void;
    accessor fitToLongestItem: boolean;
    getAllowReselect(): boolean;
    getButtonIcon(): Texture2D | null;
    getItemCount(): int;
    getItemIcon(index: int): Texture2D | null;
    getItemId(index: int): int;
    getItemIndex(id: int): int;
    getItemMetadata(index: int): unknown;
    getItemText(index: int): string;
    getItemTooltip(index: int): string;
    getSelectableItem(fromLast?: boolean): int;
    getSelected(): int;
    getSelectedId(): int;
    getSelectedMetadata(): unknown;
    getText(): string;
    hasSelectableItems(): boolean;
    get icon(): Texture2D | null;
    set icon(value: Texture2D | null);
    isFitToLongestItem(): boolean;
    isItemDisabled(index: int): boolean;
    isItemSeparator(index: int): boolean;
    get itemCount(): int;
    set itemCount(count: int);
    get itemFocused(): Signal<[
        index: int
    ]>;
    get itemSelected(): Signal<[
        index: int
    ]>;
    removeItem(index: int): void;
    select(index: int): void;
    accessor selected: int;
    setAllowReselect(value: boolean): void;
    setButtonIcon(value: Texture2D | null): void;
    setFitToLongestItem(value: boolean): void;
    setItemCount(value: int): void;
    setItemDisabled(index: int, disabled: boolean): void;
    setItemIcon(index: int, icon: Texture2D | null): void;
    setItemId(index: int, id: int): void;
    setItemMetadata(index: int, metadata: unknown): void;
    setItemText(index: int, text: string): void;
    setItemTooltip(index: int, tooltip: string): void;
    setText(value: string): void;
    showPopup(): void;
    get text(): string;
    set text(value: string);
}
export declare const PI: number;
export declare const PROPERTY_HINT_COLOR_NO_ALPHA = 21;
export declare const PROPERTY_HINT_DIR = 14;
export declare const PROPERTY_HINT_ENUM = 2;
export declare const PROPERTY_HINT_FILE = 13;
export declare const PROPERTY_HINT_FLAGS = 6;
export declare const PROPERTY_HINT_LAYERS_2D_PHYSICS = 8;
export declare const PROPERTY_HINT_LAYERS_2D_RENDER = 7;
export declare const PROPERTY_HINT_LAYERS_3D_PHYSICS = 11;
export declare const PROPERTY_HINT_LAYERS_3D_RENDER = 10;
export declare const PROPERTY_HINT_MULTILINE_TEXT = 18;
export declare const PROPERTY_HINT_NODE_TYPE = 34;
export declare const PROPERTY_HINT_NONE = 0;
export declare const PROPERTY_HINT_RANGE = 1;
export declare const PROPERTY_HINT_RESOURCE_TYPE = 17;
export declare const PROPERTY_HINT_TOOL_BUTTON = 39;
export declare const PROPERTY_USAGE_CATEGORY = 128;
export declare const PROPERTY_USAGE_DEFAULT = 6;
export declare const PROPERTY_USAGE_EDITOR = 4;
export declare const PROPERTY_USAGE_GROUP = 64;
export declare const PROPERTY_USAGE_NONE = 0;
export declare const PROPERTY_USAGE_NO_EDITOR = 2;
export declare const PROPERTY_USAGE_READ_ONLY = 268435456;
export declare const PROPERTY_USAGE_SCRIPT_VARIABLE = 4096;
export declare const PROPERTY_USAGE_STORAGE = 2;
export type PackedByteArray = number[];
export type PackedColorArray = Color[];
export type PackedFloat32Array = number[];
export type PackedFloat64Array = number[];
export type PackedInt32Array = number[];
export type PackedInt64Array = number[];
export declare class PackedScene extends Resource {
    canInstantiate(): boolean;
    instance<Root extends Node = Node>(): Root;
    instantiate<Root extends Node = Node>(): Root;
    pack(root: Node): void;
}
export type PackedStringArray = string[];
export type PackedVector2Array = Vector2[];
export type PackedVector3Array = Vector3[];
export type PackedVector4Array = Vector4[];
export declare class Panel extends Control {
}
export declare class PanelContainer extends Container {
    constructor();
}
interface ParameterFacts {
    readonly annotation: string;
    readonly isOptional: boolean;
    readonly isRest: boolean;
    readonly member: string;
    readonly uses: readonly string[];
}
export declare class Path2D extends Node2D {
    accessor curve: Curve2D | null;
    getCurve(): Curve2D | null;
    setCurve(value: Curve2D | null): void;
}
export declare class Path3D extends Node3D {
    accessor curve: Curve3D | null;
    get curveChanged(): Signal;
    get debugColorChanged(): Signal;
    accessor debugCustomColor: Color;
    getCurve(): Curve3D | null;
    getDebugCustomColor(): Color;
    setCurve(value: Curve3D | null): void;
    setDebugCustomColor(value: Color): void;
}
export declare class PathFollow2D extends Node2D {
    accessor cubicInterp: boolean;
    getCubicInterpolation(): boolean;
    getHOffset(): float;
    getProgress(): float;
    getProgressRatio(): float;
    getVOffset(): float;
    accessor hOffset: float;
    hasLoop(): boolean;
    isRotating(): boolean;
    accessor loop: boolean;
    get progress(): float;
    set progress(value: float);
    get progressRatio(): float;
    set progressRatio(value: float);
    accessor rotates: boolean;
    setCubicInterpolation(value: boolean): void;
    setHOffset(value: float): void;
    setLoop(value: boolean): void;
    setProgress(value: float): void;
    setProgressRatio(value: float): void;
    setRotates(value: boolean): void;
    setVOffset(value: float): void;
    accessor vOffset: float;
}
export declare class PathFollow3D extends Node3D {
    static readonly ROTATION_NONE = 0;
    static readonly ROTATION_ORIENTED = 4;
    static readonly ROTATION_XY = 2;
    static readonly ROTATION_XYZ = 3;
    static readonly ROTATION_Y = 1;
    static correctPosture(transform: Transform3D, rotationMode: int): Transform3D;
    accessor cubicInterp: boolean;
    getCubicInterpolation(): boolean;
    getHOffset(): float;
    getProgress(): float;
    getProgressRatio(): float;
    getRotationMode(): int;
    getVOffset(): float;
    accessor hOffset: float;
    hasLoop(): boolean;
    isTiltEnabled(): boolean;
    isUsingModelFront(): boolean;
    accessor loop: boolean;
    get progress(): float;
    set progress(value: float);
    get progressRatio(): float;
    set progressRatio(value: float);
    accessor rotationMode: int;
    setCubicInterpolation(value: boolean): void;
    setHOffset(value: float): void;
    setLoop(value: boolean): void;
    setProgress(value: float): void;
    setProgressRatio(value: float): void;
    setRotationMode(value: int): void;
    setTiltEnabled(value: boolean): void;
    setUseModelFront(value: boolean): void;
    setVOffset(value: float): void;
    accessor tiltEnabled: boolean;
    accessor useModelFront: boolean;
    accessor vOffset: float;
}
export declare class PhysicsBody2D extends CollisionObject2D {
    constructor();
    addCollisionExceptionWith(body: Node): void;
    getCollisionExceptions(): PhysicsBody2D[];
    getGravity(): Vector2;
    moveAndCollide(motion: Vector2, testOnly?: boolean, safeMargin?: float, recoveryAsCollision?: boolean): KinematicCollision2D | null;
    removeCollisionExceptionWith(body: Node): void;
    testMove(from: Transform2D, motion: Vector2, collision?: KinematicCollision2D | null, safeMargin?: float, recoveryAsCollision?: boolean): boolean;
}
export declare class PhysicsBody3D extends CollisionObject3D {
    addCollisionExceptionWith(body: Node): void;
    accessor axisLockAngularX: boolean;
    accessor axisLockAngularY: boolean;
    accessor axisLockAngularZ: boolean;
    accessor axisLockLinearX: boolean;
    accessor axisLockLinearY: boolean;
    accessor axisLockLinearZ: boolean;
    getAxisLock(axis: int): boolean;
    getCollisionExceptions(): PhysicsBody3D[];
    getGravity(): Vector3;
    moveAndCollide(motion: Vector3, testOnly?: boolean, safeMargin?: float, recoveryAsCollision?: boolean): KinematicCollision3D | null;
    removeCollisionExceptionWith(body: Node): void;
    setAxisLock(axis: int, lock: boolean): void;
    testMove(from: Transform3D, motion: Vector3, collision?: KinematicCollision3D | null, safeMargin?: float, recoveryAsCollision?: boolean): boolean;
}
export declare class PhysicsDirectSpaceState2D {
    constructor(node: Node);
    intersectRay(parameters: PhysicsRayQueryParameters2D): RayResult<Vector2>;
}
export declare class PhysicsDirectSpaceState3D {
    constructor(node: Node);
    intersectRay(parameters: PhysicsRayQueryParameters3D): RayResult<Vector3>;
}
export declare class PhysicsMaterial extends Resource {
    accessor absorbent: boolean;
    accessor bounce: float;
    accessor friction: float;
    getBounce(): float;
    getFriction(): float;
    isAbsorbent(): boolean;
    isRough(): boolean;
    accessor rough: boolean;
    setAbsorbent(value: boolean): void;
    setBounce(value: float): void;
    setFriction(value: float): void;
    setRough(value: boolean): void;
}
export declare class PhysicsRayQueryParameters2D extends RefCounted {
    accessor collideWithAreas: boolean;
    accessor collideWithBodies: boolean;
    accessor collisionMask: int;
    static create(from: Vector2, to: Vector2, collisionMask?: int, exclude?: Node[]): PhysicsRayQueryParameters2D;
    accessor exclude: Node[];
    accessor from: Vector2;
    getCollisionMask(): int;
    getExclude(): Node[];
    getFrom(): Vector2;
    getTo(): Vector2;
    accessor hitFromInside: boolean;
    isCollideWithAreasEnabled(): boolean;
    isCollideWithBodiesEnabled(): boolean;
    isHitFromInsideEnabled(): boolean;
    setCollideWithAreas(value: boolean): void;
    setCollideWithBodies(value: boolean): void;
    setCollisionMask(value: int): void;
    setExclude(value: Node[]): void;
    setFrom(value: Vector2): void;
    setHitFromInside(value: boolean): void;
    setTo(value: Vector2): void;
    accessor to: Vector2;
}
export declare class PhysicsRayQueryParameters3D extends RefCounted {
    accessor collideWithAreas: boolean;
    accessor collideWithBodies: boolean;
    accessor collisionMask: int;
    static create(from: Vector3, to: Vector3, collisionMask?: int, exclude?: Node[]): PhysicsRayQueryParameters3D;
    accessor exclude: Node[];
    accessor from: Vector3;
    getCollisionMask(): int;
    getExclude(): Node[];
    getFrom(): Vector3;
    getTo(): Vector3;
    accessor hitBackFaces: boolean;
    accessor hitFromInside: boolean;
    isCollideWithAreasEnabled(): boolean;
    isCollideWithBodiesEnabled(): boolean;
    isHitBackFacesEnabled(): boolean;
    isHitFromInsideEnabled(): boolean;
    setCollideWithAreas(value: boolean): void;
    setCollideWithBodies(value: boolean): void;
    setCollisionMask(value: int): void;
    setExclude(value: Node[]): void;
    setFrom(value: Vector3): void;
    setHitBackFaces(value: boolean): void;
    setHitFromInside(value: boolean): void;
    setTo(value: Vector3): void;
    accessor to: Vector3;
}
declare abstract class PlacedControl extends ThemedControl {
    _getMinimumSize?(): Vector2;
    getAnchor(this: Control, side: int): float;
    getBegin(this: Control): Vector2;
    getCombinedMinimumSize(this: Control): Vector2;
    getEnd(this: Control): Vector2;
    getGlobalRect(this: Control): Rect2;
    getMinimumSize(): Vector2;
    getOffset(this: Control, side: int): float;
    getParentAreaSize(this: Control): Vector2;
    getParentControl(): Control | null;
    getRect(this: Control): Rect2;
    isLayoutRtl(): boolean;
    resetSize(this: Control): void;
    setAnchor(this: Control, side: int, anchor: float, keepOffset?: boolean, pushOppositeAnchor?: boolean): void;
    setAnchorAndOffset(this: Control, side: int, anchor: float, offset: float, pushOppositeAnchor?: boolean): void;
    setAnchorsAndOffsetsPreset(this: Control, preset: int, resizeMode?: int, margin?: int): void;
    setAnchorsPreset(this: Control, preset: int, keepOffsets?: boolean): void;
    setBegin(this: Control, position: Vector2): void;
    setEnd(this: Control, position: Vector2): void;
    setGlobalPosition(this: Control, position: Vector2, keepOffsets?: boolean): void;
    setOffset(this: Control, side: int, offset: float): void;
    setOffsetsPreset(this: Control, preset: int, resizeMode?: int, margin?: int): void;
    setPosition(this: Control, position: Vector2, keepOffsets?: boolean): void;
    setSize(this: Control, size: Vector2, keepOffsets?: boolean): void;
    updateMinimumSize(this: Control): void;
}
export declare class Plane extends MathValue {
    constructor(from?: Plane);
    constructor(normal: Vector3, distanceOrPoint?: number | Vector3);
    constructor(point1: Vector3, point2: Vector3, point3: Vector3);
    constructor(a: number, b: number, c: number, d: number);
    static readonly PLANE_XY: Plane;
    static readonly PLANE_XZ: Plane;
    static readonly PLANE_YZ: Plane;
    readonly d: number;
    distanceTo(point: Vector3): number;
    static fromArray(numbers: readonly number[]): Plane;
    getCenter(): Vector3;
    hasPoint(point: Vector3, tolerance?: number): boolean;
    intersect3(b: Plane, c: Plane): Vector3 | null;
    intersectsRay(from: Vector3, direction: Vector3): Vector3 | null;
    intersectsSegment(from: Vector3, to: Vector3): Vector3 | null;
    isPointOver(point: Vector3): boolean;
    neg(): Plane;
    readonly normal: Vector3;
    normalized(): Plane;
    project(point: Vector3): Vector3;
    toArray(): number[];
    toString(): string;
    withD(d: number): Plane;
    withNormal(normal: Vector3): Plane;
    get x(): number;
    get y(): number;
    get z(): number;
}
export declare class PlaneMesh extends PrimitiveMesh {
    static readonly FACE_X = 0;
    static readonly FACE_Y = 1;
    static readonly FACE_Z = 2;
    accessor centerOffset: Vector3;
    getCenterOffset(): Vector3;
    getOrientation(): int;
    getSize(): Vector2;
    getSubdivideDepth(): int;
    getSubdivideWidth(): int;
    accessor orientation: int;
    setCenterOffset(value: Vector3): void;
    setOrientation(value: int): void;
    setSize(value: Vector2): void;
    setSubdivideDepth(value: int): void;
    setSubdivideWidth(value: int): void;
    accessor size: Vector2;
    accessor subdivideDepth: int;
    accessor subdivideWidth: int;
}
type Point = {
    readonly x: number;
    readonly y: number;
};
type Point2 = {
    readonly x: number;
    readonly y: number;
};
export declare class Polygon2D extends Node2D {
    accessor color: Color;
    getColor(): Color;
    getInternalVertexCount(): int;
    getInvertBorder(): float;
    getInvertEnabled(): boolean;
    getOffset(): Vector2;
    getPolygon(): PackedVector2Array;
    getPolygons(): unknown[];
    getTexture(): Texture2D | null;
    getTextureOffset(): Vector2;
    getTextureRotation(): float;
    getTextureScale(): Vector2;
    getUv(): PackedVector2Array;
    getVertexColors(): PackedColorArray;
    accessor internalVertexCount: int;
    accessor invertBorder: float;
    accessor invertEnabled: boolean;
    accessor offset: Vector2;
    accessor polygon: PackedVector2Array;
    accessor polygons: unknown[];
    setColor(value: Color): void;
    setInternalVertexCount(value: int): void;
    setInvertBorder(value: float): void;
    setInvertEnabled(value: boolean): void;
    setOffset(value: Vector2): void;
    setPolygon(value: PackedVector2Array): void;
    setPolygons(value: unknown[]): void;
    setTexture(value: Texture2D | null): void;
    setTextureOffset(value: Vector2): void;
    setTextureRotation(value: float): void;
    setTextureScale(value: Vector2): void;
    setUv(value: PackedVector2Array): void;
    setVertexColors(value: PackedColorArray): void;
    accessor texture: Texture2D | null;
    accessor textureOffset: Vector2;
    accessor textureRotation: float;
    accessor textureScale: Vector2;
    accessor uv: PackedVector2Array;
    accessor vertexColors: PackedColorArray;
}
export declare class Popup extends Window {
    constructor();
    get popupHide(): Signal;
}
declare abstract class PopupButton extends Button {
    constructor();
    get(name: string): unknown;
    getPopup(): PopupMenu;
    showPopup(): void;
}
export declare class PopupMenu extends ItemPopup {
    activateItemByEvent(event: InputEvent): boolean;
    addSubmenuItem(label: string, submenu: string, id?: int): void;
    addSubmenuNodeItem(label: string, submenu: PopupMenu, id?: int): void;
    accessor allowSearch: boolean;
    clear(freeSubmenus?: boolean): void;
    get(name: string): unknown;
    getAllowSearch(): boolean;
    getFocusedItem(): int;
    getItemCount(): int;
    getItemSubmenu(index: int): string;
    getItemSubmenuNode(index: int): PopupMenu | null;
    accessor hideOnCheckableItemSelection: boolean;
    accessor hideOnItemSelection: boolean;
    get idFocused(): Signal<[
        id: int
    ]>;
    get idPressed(): Signal<[
        id: int
    ]>;
    get indexPressed(): Signal<[
        index: int
    ]>;
    isHideOnCheckableItemSelection(): boolean;
    isHideOnItemSelection(): boolean;
    get itemCount(): int;
    set itemCount(count: int);
    setAllowSearch(value: boolean): void;
    setFocusedItem(index: int): void;
    setHideOnCheckableItemSelection(value: boolean): void;
    setHideOnItemSelection(value: boolean): void;
    setItemCount(value: int): void;
    setItemSubmenu(index: int, submenu: string): void;
    setItemSubmenuNode(index: int, submenu: PopupMenu | null): void;
}
export declare class PopupPanel extends Popup {
}
export declare class PrimitiveMesh extends Mesh {
    accessor flipFaces: boolean;
    getFlipFaces(): boolean;
    getMaterial(): Material | null;
    getMeshArrays(): MeshArrays;
    accessor material: Material | null;
    setFlipFaces(value: boolean): void;
    setMaterial(value: Material | null): void;
    surfaceSetMaterial(index: int, material: Material | null): void;
}
export declare class PrismMesh extends PrimitiveMesh {
    getLeftToRight(): float;
    getSize(): Vector3;
    getSubdivideDepth(): int;
    getSubdivideHeight(): int;
    getSubdivideWidth(): int;
    accessor leftToRight: float;
    setLeftToRight(value: float): void;
    setSize(value: Vector3): void;
    setSubdivideDepth(value: int): void;
    setSubdivideHeight(value: int): void;
    setSubdivideWidth(value: int): void;
    accessor size: Vector3;
    accessor subdivideDepth: int;
    accessor subdivideHeight: int;
    accessor subdivideWidth: int;
}
export declare class ProceduralSkyMaterial extends Material {
    accessor energyMultiplier: float;
    getEnergyMultiplier(): float;
    getGroundBottomColor(): Color;
    getGroundCurve(): float;
    getGroundEnergyMultiplier(): float;
    getGroundHorizonColor(): Color;
    getSkyCurve(): float;
    getSkyEnergyMultiplier(): float;
    getSkyHorizonColor(): Color;
    getSkyTopColor(): Color;
    getSunAngleMax(): float;
    getSunCurve(): float;
    accessor groundBottomColor: Color;
    accessor groundCurve: float;
    accessor groundEnergyMultiplier: float;
    accessor groundHorizonColor: Color;
    setEnergyMultiplier(value: float): void;
    setGroundBottomColor(value: Color): void;
    setGroundCurve(value: float): void;
    setGroundEnergyMultiplier(value: float): void;
    setGroundHorizonColor(value: Color): void;
    setSkyCurve(value: float): void;
    setSkyEnergyMultiplier(value: float): void;
    setSkyHorizonColor(value: Color): void;
    setSkyTopColor(value: Color): void;
    setSunAngleMax(value: float): void;
    setSunCurve(value: float): void;
    accessor skyCurve: float;
    accessor skyEnergyMultiplier: float;
    accessor skyHorizonColor: Color;
    accessor skyTopColor: Color;
    accessor sunAngleMax: float;
    accessor sunCurve: float;
}
export declare class ProgressBar extends Range {
    static readonly FILL_BEGIN_TO_END = 0;
    static readonly FILL_BOTTOM_TO_TOP = 3;
    static readonly FILL_END_TO_BEGIN = 1;
    static readonly FILL_TOP_TO_BOTTOM = 2;
    accessor fillMode: int;
    getFillMode(): int;
    accessor indeterminate: boolean;
    isIndeterminate(): boolean;
    isPercentageShown(): boolean;
    setFillMode(value: int): void;
    setIndeterminate(value: boolean): void;
    setShowPercentage(value: boolean): void;
    accessor showPercentage: boolean;
}
export declare const ProjectSettings: ProjectSettingsObject;
declare class ProjectSettingsObject extends GodotObject {
    addPropertyInfo(info: Described): void;
    clear(name: string): void;
    get(name: string): unknown;
    getSetting<Value = unknown>(name: string, fallback?: Value | null): Value;
    hasSetting(name: string): boolean;
    save(): int;
    set(name: string, value: unknown): void;
    setInitialValue(name: string, value: unknown): void;
    setSetting(name: string, value: unknown): void;
    get settingsChanged(): Signal;
}
export declare class Projection extends MathValue {
    constructor(from?: Projection | Transform3D);
    constructor(x: Vector4, y: Vector4, z: Vector4, w: Vector4);
    static readonly IDENTITY: Projection;
    static readonly ZERO: Projection;
    static createFrustum(left: number, right: number, bottom: number, top: number, near: number, far: number): Projection;
    static createOrthogonal(left: number, right: number, bottom: number, top: number, near: number, far: number): Projection;
    static createOrthogonalAspect(size: number, aspect: number, near: number, far: number, flipFov?: boolean): Projection;
    static createPerspective(fov: number, aspect: number, near: number, far: number, flipFov?: boolean): Projection;
    determinant(): number;
    static fromArray(numbers: readonly number[]): Projection;
    getAspect(): number;
    getFov(): number;
    getZFar(): number;
    getZNear(): number;
    inverse(): Projection;
    isOrthogonal(): boolean;
    mul(vector: Vector4): Vector4;
    mul(other: Projection): Projection;
    toArray(): number[];
    toString(): string;
    readonly w: Vector4;
    withW(w: Vector4): Projection;
    withX(x: Vector4): Projection;
    withY(y: Vector4): Projection;
    withZ(z: Vector4): Projection;
    readonly x: Vector4;
    readonly y: Vector4;
    readonly z: Vector4;
}
export interface PropertyDescription {
    readonly className?: string;
    readonly hint?: number;
    readonly hintString?: string;
    readonly name: string;
    readonly type?: number;
    readonly usage?: number;
}
export declare class PropertyDictionary extends Map<string, unknown> {
    hint: number;
    hintString: string;
    readonly name: string;
    readonly type: number;
    usage: number;
}
export interface PropertyInfo {
    readonly category: string;
    readonly className: string;
    readonly description: string;
    readonly elementTypes: readonly string[];
    readonly entryTypes?: ReadonlyMap<unknown, VariantType>;
    readonly group: string;
    readonly hint: number;
    readonly hintString: string;
    readonly initial?: unknown;
    readonly kept?: boolean;
    readonly member: string;
    readonly name: string;
    readonly type: VariantType;
    readonly usage: number;
}
export declare class PropertyTweener extends CurvedTweener {
    protected constructor();
    protected apply(share: number): boolean;
    asRelative(): this;
    from(value: unknown): this;
    fromCurrent(): this;
    setCustomInterpolator(interpolator: (weight: float) => float): this;
}
export declare class QuadMesh extends PlaneMesh {
    constructor();
}
export declare class Quaternion extends MathValue {
    constructor(from?: Quaternion | Columns);
    constructor(axis: Vector3, angle: number);
    constructor(arcFrom: Vector3, arcTo: Vector3);
    constructor(x: number, y: number, z: number, w: number);
    static readonly IDENTITY: Quaternion;
    add(other: Quaternion): Quaternion;
    angleTo(to: Quaternion): number;
    div(by: number): Quaternion;
    dot(other: Quaternion): number;
    static fromArray(numbers: readonly number[]): Quaternion;
    static fromEuler(euler: Vector3): Quaternion;
    getAngle(): number;
    getAxis(): Vector3;
    getEuler(order?: number): Vector3;
    inverse(): Quaternion;
    isNormalized(): boolean;
    length(): number;
    lengthSquared(): number;
    mul(vector: Vector3): Vector3;
    mul(by: Quaternion | number): Quaternion;
    neg(): Quaternion;
    normalized(): Quaternion;
    slerp(to: Quaternion, weight: number): Quaternion;
    slerpni(to: Quaternion, weight: number): Quaternion;
    sub(other: Quaternion): Quaternion;
    toArray(): number[];
    toString(): string;
    readonly w: number;
    withW(w: number): Quaternion;
    withX(x: number): Quaternion;
    withY(y: number): Quaternion;
    withZ(z: number): Quaternion;
    readonly x: number;
    readonly y: number;
    readonly z: number;
}
export declare class RandomNumberGenerator extends RefCounted {
    getSeed(): int;
    randWeighted(weights: readonly float[]): int;
    randf(): float;
    randfRange(from: float, to: float): float;
    randfn(mean?: float, deviation?: float): float;
    randi(): int;
    randiRange(from: int, to: int): int;
    randomize(): void;
    get seed(): int;
    set seed(value: int);
    setSeed(value: int): void;
}
export declare class Range extends Control {
    constructor();
    _valueChanged?(newValue: float): void;
    accessor allowGreater: boolean;
    accessor allowLesser: boolean;
    get changed(): Signal;
    accessor expEdit: boolean;
    getAsRatio(): float;
    getMax(): float;
    getMin(): float;
    getPage(): float;
    getStep(): float;
    getValue(): float;
    isGreaterAllowed(): boolean;
    isLesserAllowed(): boolean;
    isRatioExp(): boolean;
    isUsingRoundedValues(): boolean;
    get maxValue(): float;
    set maxValue(max: float);
    get minValue(): float;
    set minValue(min: float);
    get page(): float;
    set page(page: float);
    get ratio(): float;
    set ratio(ratio: float);
    accessor rounded: boolean;
    setAllowGreater(value: boolean): void;
    setAllowLesser(value: boolean): void;
    setAsRatio(value: float): void;
    setExpRatio(value: boolean): void;
    setMax(value: float): void;
    setMin(value: float): void;
    setPage(value: float): void;
    setStep(value: float): void;
    setUseRoundedValues(value: boolean): void;
    setValue(value: float): void;
    setValueNoSignal(value: float): void;
    share(other: Node): void;
    accessor step: float;
    unshare(): void;
    get value(): float;
    set value(value: float);
    get valueChanged(): Signal<[
        value: float
    ]>;
}
export declare class RayCast2D extends Node2D {
    addException(node: CollisionObject2D): void;
    clearExceptions(): void;
    accessor collideWithAreas: boolean;
    accessor collideWithBodies: boolean;
    accessor collisionMask: int;
    accessor enabled: boolean;
    accessor excludeParent: boolean;
    forceRaycastUpdate(): void;
    getCollider<Kind extends Node2D = Node2D>(): Kind | null;
    getColliderShape(): int;
    getCollisionMask(): int;
    getCollisionMaskValue(layerNumber: int): boolean;
    getCollisionNormal(): Vector2;
    getCollisionPoint(): Vector2;
    getExcludeParentBody(): boolean;
    getTargetPosition(): Vector2;
    accessor hitFromInside: boolean;
    isCollideWithAreasEnabled(): boolean;
    isCollideWithBodiesEnabled(): boolean;
    isColliding(): boolean;
    isEnabled(): boolean;
    isHitFromInsideEnabled(): boolean;
    removeException(node: CollisionObject2D): void;
    setCollideWithAreas(value: boolean): void;
    setCollideWithBodies(value: boolean): void;
    setCollisionMask(value: int): void;
    setCollisionMaskValue(layerNumber: int, value: boolean): void;
    setEnabled(value: boolean): void;
    setExcludeParentBody(value: boolean): void;
    setHitFromInside(value: boolean): void;
    setTargetPosition(value: Vector2): void;
    accessor targetPosition: Vector2;
}
export declare class RayCast3D extends Node3D {
    addException(node: CollisionObject3D): void;
    clearExceptions(): void;
    accessor collideWithAreas: boolean;
    accessor collideWithBodies: boolean;
    accessor collisionMask: int;
    accessor debugShapeCustomColor: Color;
    accessor debugShapeThickness: int;
    accessor enabled: boolean;
    accessor excludeParent: boolean;
    forceRaycastUpdate(): void;
    getCollider<Kind extends Node3D = Node3D>(): Kind | null;
    getColliderShape(): int;
    getCollisionMask(): int;
    getCollisionMaskValue(layerNumber: int): boolean;
    getCollisionNormal(): Vector3;
    getCollisionPoint(): Vector3;
    getDebugShapeCustomColor(): Color;
    getDebugShapeThickness(): int;
    getExcludeParentBody(): boolean;
    getTargetPosition(): Vector3;
    accessor hitBackFaces: boolean;
    accessor hitFromInside: boolean;
    isCollideWithAreasEnabled(): boolean;
    isCollideWithBodiesEnabled(): boolean;
    isColliding(): boolean;
    isEnabled(): boolean;
    isHitBackFacesEnabled(): boolean;
    isHitFromInsideEnabled(): boolean;
    removeException(node: CollisionObject3D): void;
    setCollideWithAreas(value: boolean): void;
    setCollideWithBodies(value: boolean): void;
    setCollisionMask(value: int): void;
    setCollisionMaskValue(layerNumber: int, value: boolean): void;
    setDebugShapeCustomColor(value: Color): void;
    setDebugShapeThickness(value: int): void;
    setEnabled(value: boolean): void;
    setExcludeParentBody(value: boolean): void;
    setHitBackFaces(value: boolean): void;
    setHitFromInside(value: boolean): void;
    setTargetPosition(value: Vector3): void;
    accessor targetPosition: Vector3;
}
export interface RayResult<Vector> extends Map<string, unknown> {
    get(key: "position" | "normal"): Vector | undefined;
    get(key: "collider" | "rid"): Node | undefined;
    get(key: "collider_id" | "shape"): int | undefined;
    get(key: string): unknown;
}
export declare class Rect2 extends BoxBase<Rect2, Vector2> {
    constructor(from?: {
        readonly position: Point;
        readonly size: Point;
    });
    constructor(position: Vector2, size: Vector2);
    constructor(x: number, y: number, width: number, height: number);
    protected create(position: Vector2, size: Vector2): Rect2;
    static fromArray(numbers: readonly number[]): Rect2;
    getArea(): number;
    growIndividual(left: number, top: number, right: number, bottom: number): Rect2;
    growSide(side: number, amount: number): Rect2;
    hasArea(): boolean;
    readonly position: Vector2;
    readonly size: Vector2;
}
export declare class Rect2i extends BoxBase<Rect2i, Vector2i> {
    constructor(from?: {
        readonly position: Point2;
        readonly size: Point2;
    });
    constructor(position: Vector2i, size: Vector2i);
    constructor(x: number, y: number, width: number, height: number);
    protected create(position: Vector2i, size: Vector2i): Rect2i;
    static fromArray(numbers: readonly number[]): Rect2i;
    getArea(): number;
    growIndividual(left: number, top: number, right: number, bottom: number): Rect2i;
    growSide(side: number, amount: number): Rect2i;
    hasArea(): boolean;
    readonly position: Vector2i;
    readonly size: Vector2i;
}
export declare class RectangleShape2D extends Shape2D {
    getSize(): Vector2;
    setSize(value: Vector2): void;
    accessor size: Vector2;
}
export declare class RefCounted extends GodotObject {
}
export declare class Resource extends RefCounted {
    get changed(): Signal;
    duplicate(deep?: boolean): this;
    emitChanged(): void;
    getName(): string;
    getPath(): string;
    isBuiltIn(): boolean;
    isLocalToScene(): boolean;
    accessor resourceLocalToScene: boolean;
    accessor resourceName: string;
    accessor resourcePath: string;
    setLocalToScene(value: boolean): void;
    setName(value: string): void;
    setPath(value: string): void;
}
export declare const ResourceLoader: {
    CACHE_MODE_IGNORE: number;
    CACHE_MODE_REUSE: number;
    CACHE_MODE_REPLACE: number;
    load<Kind extends Resource = Resource>(path: string, typeHint?: string, cacheMode?: int): Kind | null;
    exists(path: string): boolean;
    hasCached(path: string): boolean;
    getDependencies(path: string): string[];
};
export declare const ResourceSaver: {
    FLAG_NONE: number;
    FLAG_CHANGE_PATH: number;
    save(resource: Resource, path?: string, flags?: int): int;
    getRecognizedExtensions(resource: Resource): string[];
};
declare abstract class RichTextBuilder extends Control {
    static readonly LIST_DOTS = 3;
    static readonly LIST_LETTERS = 1;
    static readonly LIST_NUMBERS = 0;
    static readonly LIST_ROMAN = 2;
    addImage(image: Texture2D, width?: int, height?: int): void;
    addText(text: string): void;
    appendText(bbcode: string): void;
    clear(): void;
    getParagraphCount(): int;
    getParsedText(): string;
    newline(): void;
    parseBbcode(bbcode: string): void;
    pop(): void;
    popAll(): void;
    pushBgcolor(bgcolor: Color): void;
    pushBold(): void;
    pushBoldItalics(): void;
    pushColor(color: Color): void;
    pushFontSize(fontSize: int): void;
    pushHint(description: string): void;
    pushIndent(level: int): void;
    pushItalics(): void;
    pushList(level: int, type: int, capitalize: boolean, bullet?: string): void;
    pushMeta(data: unknown): void;
    pushMono(): void;
    pushNormal(): void;
    pushParagraph(alignment: int): void;
    pushStrikethrough(): void;
    pushUnderline(): void;
    removeParagraph(paragraph: int): boolean;
}
export declare class RichTextLabel extends RichTextBuilder {
    constructor();
    accessor autowrapMode: int;
    accessor bbcodeEnabled: boolean;
    deselect(): void;
    accessor fitContent: boolean;
    getAutowrapMode(): int;
    getContentHeight(): int;
    getHorizontalAlignment(): int;
    getLineCount(): int;
    getSelectedText(): string;
    getTabSize(): int;
    getText(): string;
    getVerticalAlignment(): int;
    accessor hintUnderlined: boolean;
    accessor horizontalAlignment: int;
    isFitContentEnabled(): boolean;
    isHintUnderlined(): boolean;
    isMetaUnderlined(): boolean;
    isScrollActive(): boolean;
    isScrollFollowing(): boolean;
    isSelectionEnabled(): boolean;
    isUsingBbcode(): boolean;
    get metaClicked(): Signal<[
        meta: unknown
    ]>;
    get metaHoverEnded(): Signal<[
        meta: unknown
    ]>;
    get metaHoverStarted(): Signal<[
        meta: unknown
    ]>;
    accessor metaUnderlined: boolean;
    accessor scrollActive: boolean;
    accessor scrollFollowing: boolean;
    scrollToLine(line: int): void;
    scrollToParagraph(paragraph: int): void;
    selectAll(): void;
    accessor selectionEnabled: boolean;
    setAutowrapMode(value: int): void;
    setFitContent(value: boolean): void;
    setHintUnderline(value: boolean): void;
    setHorizontalAlignment(value: int): void;
    setMetaUnderline(value: boolean): void;
    setScrollActive(value: boolean): void;
    setScrollFollow(value: boolean): void;
    setSelectionEnabled(value: boolean): void;
    setTabSize(value: int): void;
    setText(value: string): void;
    setUseBbcode(value: boolean): void;
    setVerticalAlignment(value: int): void;
    accessor tabSize: int;
    get text(): string;
    set text(text: string);
    accessor verticalAlignment: int;
}
export declare class RigidBody2D extends PhysicsBody2D {
    static readonly CCD_MODE_CAST_RAY = 1;
    static readonly CCD_MODE_CAST_SHAPE = 2;
    static readonly CCD_MODE_DISABLED = 0;
    static readonly CENTER_OF_MASS_MODE_AUTO = 0;
    static readonly CENTER_OF_MASS_MODE_CUSTOM = 1;
    static readonly DAMP_MODE_COMBINE = 0;
    static readonly DAMP_MODE_REPLACE = 1;
    static readonly FREEZE_MODE_KINEMATIC = 1;
    static readonly FREEZE_MODE_STATIC = 0;
    addConstantCentralForce(force: Vector2): void;
    addConstantForce(force: Vector2, position?: Vector2): void;
    addConstantTorque(torque: float): void;
    accessor angularDamp: float;
    accessor angularDampMode: int;
    accessor angularVelocity: float;
    applyCentralForce(force: Vector2): void;
    applyCentralImpulse(impulse: Vector2): void;
    applyForce(force: Vector2, position?: Vector2): void;
    applyImpulse(impulse: Vector2, position?: Vector2): void;
    applyTorque(torque: float): void;
    applyTorqueImpulse(impulse: float): void;
    get bodyEntered(): Signal<[
        body: Node2D
    ]>;
    get bodyExited(): Signal<[
        body: Node2D
    ]>;
    accessor canSleep: boolean;
    accessor centerOfMass: Vector2;
    accessor centerOfMassMode: int;
    accessor constantForce: Vector2;
    accessor constantTorque: float;
    accessor contactMonitor: boolean;
    accessor continuousCd: int;
    accessor freeze: boolean;
    accessor freezeMode: int;
    getAngularDamp(): float;
    getAngularDampMode(): int;
    getAngularVelocity(): float;
    getCenterOfMass(): Vector2;
    getCenterOfMassMode(): int;
    getCollidingBodies(): Node2D[];
    getConstantForce(): Vector2;
    getConstantTorque(): float;
    getContactCount(): int;
    getContinuousCollisionDetectionMode(): int;
    getFreezeMode(): int;
    getGravity(): Vector2;
    getGravityScale(): float;
    getInertia(): float;
    getLinearDamp(): float;
    getLinearDampMode(): int;
    getLinearVelocity(): Vector2;
    getMass(): float;
    getMaxContactsReported(): int;
    getPhysicsMaterialOverride(): PhysicsMaterial | null;
    accessor gravityScale: float;
    accessor inertia: float;
    isAbleToSleep(): boolean;
    isContactMonitorEnabled(): boolean;
    isFreezeEnabled(): boolean;
    isLockRotationEnabled(): boolean;
    isSleeping(): boolean;
    accessor linearDamp: float;
    accessor linearDampMode: int;
    accessor linearVelocity: Vector2;
    accessor lockRotation: boolean;
    accessor mass: float;
    accessor maxContactsReported: int;
    accessor physicsMaterialOverride: PhysicsMaterial | null;
    setAngularDamp(value: float): void;
    setAngularDampMode(value: int): void;
    setAngularVelocity(value: float): void;
    setAxisVelocity(axisVelocity: Vector2): void;
    setCanSleep(value: boolean): void;
    setCenterOfMass(value: Vector2): void;
    setCenterOfMassMode(value: int): void;
    setConstantForce(value: Vector2): void;
    setConstantTorque(value: float): void;
    setContactMonitor(value: boolean): void;
    setContinuousCollisionDetectionMode(value: int): void;
    setFreezeEnabled(value: boolean): void;
    setFreezeMode(value: int): void;
    setGravityScale(value: float): void;
    setInertia(value: float): void;
    setLinearDamp(value: float): void;
    setLinearDampMode(value: int): void;
    setLinearVelocity(value: Vector2): void;
    setLockRotationEnabled(value: boolean): void;
    setMass(value: float): void;
    setMaxContactsReported(value: int): void;
    setPhysicsMaterialOverride(value: PhysicsMaterial | null): void;
    setSleeping(value: boolean): void;
    accessor sleeping: boolean;
    get sleepingStateChanged(): Signal;
}
export declare class RigidBody3D extends PhysicsBody3D {
    static readonly CENTER_OF_MASS_MODE_AUTO = 0;
    static readonly CENTER_OF_MASS_MODE_CUSTOM = 1;
    static readonly DAMP_MODE_COMBINE = 0;
    static readonly DAMP_MODE_REPLACE = 1;
    static readonly FREEZE_MODE_KINEMATIC = 1;
    static readonly FREEZE_MODE_STATIC = 0;
    addConstantCentralForce(force: Vector3): void;
    addConstantForce(force: Vector3, position?: Vector3): void;
    addConstantTorque(torque: Vector3): void;
    accessor angularDamp: float;
    accessor angularDampMode: int;
    accessor angularVelocity: Vector3;
    applyCentralForce(force: Vector3): void;
    applyCentralImpulse(impulse: Vector3): void;
    applyForce(force: Vector3, position?: Vector3): void;
    applyImpulse(impulse: Vector3, position?: Vector3): void;
    applyTorque(torque: Vector3): void;
    applyTorqueImpulse(impulse: Vector3): void;
    get bodyEntered(): Signal<[
        body: Node3D
    ]>;
    get bodyExited(): Signal<[
        body: Node3D
    ]>;
    accessor canSleep: boolean;
    accessor centerOfMass: Vector3;
    accessor centerOfMassMode: int;
    accessor constantForce: Vector3;
    accessor constantTorque: Vector3;
    accessor contactMonitor: boolean;
    accessor continuousCd: boolean;
    accessor freeze: boolean;
    accessor freezeMode: int;
    getAngularDamp(): float;
    getAngularDampMode(): int;
    getAngularVelocity(): Vector3;
    getCenterOfMass(): Vector3;
    getCenterOfMassMode(): int;
    getCollidingBodies(): Node3D[];
    getConstantForce(): Vector3;
    getConstantTorque(): Vector3;
    getContactCount(): int;
    getFreezeMode(): int;
    getGravity(): Vector3;
    getGravityScale(): float;
    getInertia(): Vector3;
    getLinearDamp(): float;
    getLinearDampMode(): int;
    getLinearVelocity(): Vector3;
    getMass(): float;
    getMaxContactsReported(): int;
    getPhysicsMaterialOverride(): PhysicsMaterial | null;
    accessor gravityScale: float;
    accessor inertia: Vector3;
    isAbleToSleep(): boolean;
    isContactMonitorEnabled(): boolean;
    isFreezeEnabled(): boolean;
    isLockRotationEnabled(): boolean;
    isSleeping(): boolean;
    isUsingContinuousCollisionDetection(): boolean;
    accessor linearDamp: float;
    accessor linearDampMode: int;
    accessor linearVelocity: Vector3;
    accessor lockRotation: boolean;
    accessor mass: float;
    accessor maxContactsReported: int;
    accessor physicsMaterialOverride: PhysicsMaterial | null;
    setAngularDamp(value: float): void;
    setAngularDampMode(value: int): void;
    setAngularVelocity(value: Vector3): void;
    setAxisVelocity(axisVelocity: Vector3): void;
    setCanSleep(value: boolean): void;
    setCenterOfMass(value: Vector3): void;
    setCenterOfMassMode(value: int): void;
    setConstantForce(value: Vector3): void;
    setConstantTorque(value: Vector3): void;
    setContactMonitor(value: boolean): void;
    setFreezeEnabled(value: boolean): void;
    setFreezeMode(value: int): void;
    setGravityScale(value: float): void;
    setInertia(value: Vector3): void;
    setLinearDamp(value: float): void;
    setLinearDampMode(value: int): void;
    setLinearVelocity(value: Vector3): void;
    setLockRotationEnabled(value: boolean): void;
    setMass(value: float): void;
    setMaxContactsReported(value: int): void;
    setPhysicsMaterialOverride(value: PhysicsMaterial | null): void;
    setSleeping(value: boolean): void;
    setUseContinuousCollisionDetection(value: boolean): void;
    accessor sleeping: boolean;
    get sleepingStateChanged(): Signal;
}
export declare const SIDE_BOTTOM = 3;
export declare const SIDE_LEFT = 0;
export declare const SIDE_RIGHT = 2;
export declare const SIDE_TOP = 1;
interface SceneSource {
    instantiate(): Node;
}
export declare class SceneTree extends GodotObject {
    protected constructor();
    callGroup(group: StringName, method: string, ...args: unknown[]): void;
    changeSceneToFile(path: string): int;
    changeSceneToPacked(scene: SceneSource): int;
    createTimer(seconds: float, processAlways?: boolean, processInPhysics?: boolean, ignoreTimeScale?: boolean): SceneTreeTimer;
    createTween(): Tween;
    get currentScene(): Node | null;
    set currentScene(node: Node | null);
    editedSceneRoot: Node | null;
    getFirstNodeInGroup<Kind extends Node = Node>(group: StringName): Kind | null;
    getNodeCount(): int;
    getNodesInGroup<Kind extends Node = Node>(group: StringName): Kind[];
    hasGroup(group: StringName): boolean;
    get nodeAdded(): Signal<[
        node: Node
    ]>;
    get nodeRemoved(): Signal<[
        node: Node
    ]>;
    get paused(): boolean;
    set paused(value: boolean);
    get physicsFrame(): Signal;
    get processFrame(): Signal;
    quit(exitCode?: int): void;
    reloadCurrentScene(): int;
    readonly root: Node;
    get sceneChanged(): Signal;
    setGroup(group: StringName, property: string, value: unknown): void;
}
export declare class SceneTreeTimer extends RefCounted {
    timeLeft: float;
    get timeout(): Signal;
}
export declare class Script extends Resource {
    canInstantiate(): boolean;
    getInstanceBaseType(): string;
    isTool(): boolean;
    new<Kind extends GodotObject = GodotObject>(...args: unknown[]): Kind;
}
export type ScriptLike = Resource | (abstract new (...args: never[]) => GodotObject);
export declare class ScrollBar extends Range {
    constructor();
    accessor customStep: float;
    getCustomStep(): float;
    get scrolling(): Signal;
    setCustomStep(value: float): void;
}
export declare class ScrollContainer extends Container {
    constructor();
    static readonly SCROLL_MODE_AUTO = 1;
    static readonly SCROLL_MODE_DISABLED = 0;
    static readonly SCROLL_MODE_RESERVE = 4;
    static readonly SCROLL_MODE_SHOW_ALWAYS = 2;
    static readonly SCROLL_MODE_SHOW_NEVER = 3;
    ensureControlVisible(control: Control): void;
    accessor followFocus: boolean;
    getHScroll(): int;
    getHScrollBar(): HScrollBar;
    getHorizontalScrollMode(): int;
    getVScroll(): int;
    getVScrollBar(): VScrollBar;
    getVerticalScrollMode(): int;
    accessor horizontalScrollMode: int;
    isFollowingFocus(): boolean;
    get scrollHorizontal(): int;
    set scrollHorizontal(value: int);
    get scrollVertical(): int;
    set scrollVertical(value: int);
    setFollowFocus(value: boolean): void;
    setHScroll(value: int): void;
    setHorizontalScrollMode(value: int): void;
    setVScroll(value: int): void;
    setVerticalScrollMode(value: int): void;
    accessor verticalScrollMode: int;
}
export declare class SegmentShape2D extends Shape2D {
    accessor a: Vector2;
    accessor b: Vector2;
    getA(): Vector2;
    getB(): Vector2;
    setA(value: Vector2): void;
    setB(value: Vector2): void;
}
export declare class Separator extends Control {
}
export declare class Shape2D extends Resource {
    getDebugLines(): Vector2[];
    getRect(): Rect2;
}
export declare class Shape3D extends Resource {
    accessor customSolverBias: float;
    getCustomSolverBias(): float;
    getDebugLines(): Vector3[];
    getMargin(): float;
    accessor margin: float;
    setCustomSolverBias(value: float): void;
    setMargin(value: float): void;
}
export declare class Shortcut extends Resource {
    accessor events: unknown[];
    getAsText(): string;
    getEvents(): unknown[];
    hasValidEvent(): boolean;
    matchesEvent(event: InputEvent | null): boolean;
    setEvents(value: unknown[]): void;
}
export declare class Signal<Args extends unknown[] = [
]> {
    constructor(source: GodotObject, name: string);
    connect(callback: (...args: Args) => unknown, flags?: number): void;
    disconnect(callback: (...args: Args) => unknown): void;
    emit(...args: Args): void;
    getName(): string;
    getObject(): GodotObject;
    isConnected(callback: (...args: Args) => unknown): boolean;
    next(): Promise<Args[0]>;
}
interface SignalFacts {
    readonly args: readonly ParameterFacts[];
    readonly description: string;
    readonly member: string;
}
export interface SignalInfo extends SignalFacts {
    readonly args: readonly (PropertyInfo & ParameterFacts)[];
    readonly category: string;
    readonly name: string;
}
export declare class Skeleton3D extends Node3D {
    findBone(name: string): int;
    getBoneCount(): int;
    getBoneGlobalPose(bone: int): Transform3D;
    getBoneGlobalRest(bone: int): Transform3D;
    getBoneName(bone: int): string;
    getBoneParent(bone: int): int;
    getBonePose(bone: int): Transform3D;
    getBonePosePosition(bone: int): Vector3;
    getBonePoseRotation(bone: int): Quaternion;
    getBonePoseScale(bone: int): Vector3;
    getBoneRest(bone: int): Transform3D;
    resetBonePose(bone: int): void;
    resetBonePoses(): void;
    setBonePose(bone: int, { origin, basis }: Transform3D): void;
    setBonePosePosition(bone: int, position: Vector3): void;
    setBonePoseRotation(bone: int, rotation: Quaternion): void;
    setBonePoseScale(bone: int, scale: Vector3): void;
    get skeletonUpdated(): Signal;
}
export declare class Sky extends Resource {
    getMaterial(): Material | null;
    setMaterial(value: Material | null): void;
    accessor skyMaterial: Material | null;
}
export declare class Slider extends Range {
    constructor();
    get dragEnded(): Signal<[
        valueChanged: boolean
    ]>;
    get dragStarted(): Signal;
    accessor editable: boolean;
    getTicks(): int;
    getTicksOnBorders(): boolean;
    isEditable(): boolean;
    isScrollable(): boolean;
    accessor scrollable: boolean;
    setEditable(value: boolean): void;
    setScrollable(value: boolean): void;
    setTicks(value: int): void;
    setTicksOnBorders(value: boolean): void;
    accessor tickCount: int;
    accessor ticksOnBorders: boolean;
}
export declare class SphereMesh extends PrimitiveMesh {
    getHeight(): float;
    getIsHemisphere(): boolean;
    getRadialSegments(): int;
    getRadius(): float;
    getRings(): int;
    accessor height: float;
    accessor isHemisphere: boolean;
    accessor radialSegments: int;
    accessor radius: float;
    accessor rings: int;
    setHeight(value: float): void;
    setIsHemisphere(value: boolean): void;
    setRadialSegments(value: int): void;
    setRadius(value: float): void;
    setRings(value: int): void;
}
export declare class SphereShape3D extends Shape3D {
    getRadius(): float;
    accessor radius: float;
    setRadius(value: float): void;
}
export declare class SpinBox extends Range {
    constructor();
    accessor alignment: int;
    apply(): void;
    accessor customArrowStep: float;
    accessor editable: boolean;
    getCustomArrowStep(): float;
    getHorizontalAlignment(): int;
    getLineEdit(): LineEdit;
    getPrefix(): string;
    getSuffix(): string;
    getUpdateOnTextChanged(): boolean;
    grabFocus(): void;
    isEditable(): boolean;
    isSelectAllOnFocus(): boolean;
    accessor prefix: string;
    accessor selectAllOnFocus: boolean;
    setCustomArrowStep(value: float): void;
    setEditable(value: boolean): void;
    setHorizontalAlignment(value: int): void;
    setPrefix(value: string): void;
    setSelectAllOnFocus(value: boolean): void;
    setSuffix(value: string): void;
    setUpdateOnTextChanged(value: boolean): void;
    accessor suffix: string;
    accessor updateOnTextChanged: boolean;
}
export declare class SplitContainer extends Container {
    static readonly DRAGGER_HIDDEN = 1;
    static readonly DRAGGER_HIDDEN_COLLAPSED = 2;
    static readonly DRAGGER_VISIBLE = 0;
    clampSplitOffset(): void;
    accessor collapsed: boolean;
    get dragEnded(): Signal;
    get dragStarted(): Signal;
    get dragged(): Signal<[
        offset: int
    ]>;
    accessor draggerVisibility: int;
    accessor draggingEnabled: boolean;
    getDraggerVisibility(): int;
    getSplitOffset(): int;
    isCollapsed(): boolean;
    isDraggingEnabled(): boolean;
    isVertical(): boolean;
    setCollapsed(value: boolean): void;
    setDraggerVisibility(value: int): void;
    setDraggingEnabled(value: boolean): void;
    setSplitOffset(value: int): void;
    setVertical(value: boolean): void;
    accessor splitOffset: int;
    get vertical(): boolean;
    set vertical(value: boolean);
}
export declare class SpotLight3D extends Light3D {
    getAabb(): AABB;
    getSpotAngle(): float;
    getSpotAngleAttenuation(): float;
    getSpotAttenuation(): float;
    getSpotRange(): float;
    setSpotAngle(value: float): void;
    setSpotAngleAttenuation(value: float): void;
    setSpotAttenuation(value: float): void;
    setSpotRange(value: float): void;
    accessor spotAngle: float;
    accessor spotAngleAttenuation: float;
    accessor spotAttenuation: float;
    accessor spotRange: float;
}
export declare class Sprite2D extends Node2D {
    accessor centered: boolean;
    accessor flipH: boolean;
    accessor flipV: boolean;
    accessor frame: int;
    get frameChanged(): Signal;
    get frameCoords(): Vector2i;
    set frameCoords(coords: Vector2i);
    getFrame(): int;
    getFrameCoords(): Vector2i;
    getHframes(): int;
    getOffset(): Vector2;
    getRect(): Rect2;
    getRegionRect(): Rect2;
    getTexture(): Texture2D | null;
    getVframes(): int;
    accessor hframes: int;
    isCentered(): boolean;
    isFlippedH(): boolean;
    isFlippedV(): boolean;
    isRegionEnabled(): boolean;
    accessor offset: Vector2;
    accessor regionEnabled: boolean;
    accessor regionRect: Rect2;
    setCentered(value: boolean): void;
    setFlipH(value: boolean): void;
    setFlipV(value: boolean): void;
    setFrame(value: int): void;
    setFrameCoords(value: Vector2i): void;
    setHframes(value: int): void;
    setOffset(value: Vector2): void;
    setRegionEnabled(value: boolean): void;
    setRegionRect(value: Rect2): void;
    setTexture(value: Texture2D | null): void;
    setVframes(value: int): void;
    accessor texture: Texture2D | null;
    get textureChanged(): Signal;
    accessor vframes: int;
}
export declare class Sprite3D extends SpriteBase3D {
    accessor frame: int;
    get frameChanged(): Signal;
    get frameCoords(): Vector2i;
    set frameCoords(coords: Vector2i);
    getFrame(): int;
    getFrameCoords(): Vector2i;
    getHframes(): int;
    getRegionRect(): Rect2;
    getTexture(): Texture2D | null;
    getVframes(): int;
    accessor hframes: int;
    isRegionEnabled(): boolean;
    accessor regionEnabled: boolean;
    accessor regionRect: Rect2;
    setFrame(value: int): void;
    setFrameCoords(value: Vector2i): void;
    setHframes(value: int): void;
    setRegionEnabled(value: boolean): void;
    setRegionRect(value: Rect2): void;
    setTexture(value: Texture2D | null): void;
    setVframes(value: int): void;
    accessor texture: Texture2D | null;
    get textureChanged(): Signal;
    accessor vframes: int;
}
export declare class SpriteBase3D extends GeometryInstance3D {
    static readonly ALPHA_CUT_DISABLED = 0;
    static readonly ALPHA_CUT_DISCARD = 1;
    static readonly ALPHA_CUT_HASH = 3;
    static readonly ALPHA_CUT_OPAQUE_PREPASS = 2;
    static readonly FLAG_DISABLE_DEPTH_TEST = 3;
    static readonly FLAG_DOUBLE_SIDED = 2;
    static readonly FLAG_FIXED_SIZE = 4;
    static readonly FLAG_SHADED = 1;
    static readonly FLAG_TRANSPARENT = 0;
    accessor alphaCut: int;
    accessor alphaScissorThreshold: float;
    accessor axis: int;
    accessor billboard: int;
    accessor centered: boolean;
    accessor doubleSided: boolean;
    accessor fixedSize: boolean;
    accessor flipH: boolean;
    accessor flipV: boolean;
    generateTriangleMesh(): TriangleMesh;
    getAabb(): AABB;
    getAlphaCutMode(): int;
    getAlphaScissorThreshold(): float;
    getAxis(): int;
    getBillboardMode(): int;
    getDrawFlag(flag: int): boolean;
    getItemRect(): Rect2;
    getModulate(): Color;
    getOffset(): Vector2;
    getPixelSize(): float;
    getRenderPriority(): int;
    getTextureFilter(): int;
    isCentered(): boolean;
    isDoubleSided(): boolean;
    isFixedSize(): boolean;
    isFlippedH(): boolean;
    isFlippedV(): boolean;
    isNoDepthTest(): boolean;
    isShaded(): boolean;
    isTransparent(): boolean;
    accessor modulate: Color;
    accessor noDepthTest: boolean;
    accessor offset: Vector2;
    accessor pixelSize: float;
    accessor renderPriority: int;
    setAlphaCutMode(value: int): void;
    setAlphaScissorThreshold(value: float): void;
    setAxis(value: int): void;
    setBillboardMode(value: int): void;
    setCentered(value: boolean): void;
    setDoubleSided(value: boolean): void;
    setDrawFlag(flag: int, enabled: boolean): void;
    setFixedSize(value: boolean): void;
    setFlipH(value: boolean): void;
    setFlipV(value: boolean): void;
    setModulate(value: Color): void;
    setNoDepthTest(value: boolean): void;
    setOffset(value: Vector2): void;
    setPixelSize(value: float): void;
    setRenderPriority(value: int): void;
    setShaded(value: boolean): void;
    setTextureFilter(value: int): void;
    setTransparent(value: boolean): void;
    accessor shaded: boolean;
    accessor textureFilter: int;
    accessor transparent: boolean;
}
export declare class SpriteFrames extends Resource {
    static readonly LOOP_LINEAR = 1;
    static readonly LOOP_NONE = 0;
    static readonly LOOP_PINGPONG = 2;
    _getAnimations(): unknown[];
    _setAnimations(value: unknown[]): void;
    addAnimation(animation: StringName): void;
    addFrame(animation: StringName, texture: Texture2D | null, duration?: float, atPosition?: int): void;
    clear(animation: StringName): void;
    clearAll(): void;
    duplicateAnimation(from: StringName, to: StringName): void;
    getAnimationLoop(animation: StringName): boolean;
    getAnimationLoopMode(animation: StringName): int;
    getAnimationNames(): PackedStringArray;
    getAnimationSpeed(animation: StringName): float;
    getFrameCount(animation: StringName): int;
    getFrameDuration(animation: StringName, index: int): float;
    getFrameTexture(animation: StringName, index: int): Texture2D | null;
    hasAnimation(animation: StringName): boolean;
    removeAnimation(animation: StringName): void;
    removeFrame(animation: StringName, index: int): void;
    renameAnimation(animation: StringName, newName: StringName): void;
    setAnimationLoop(animation: StringName, loop: boolean): void;
    setAnimationLoopMode(animation: StringName, mode: int): void;
    setAnimationSpeed(animation: StringName, fps: float): void;
    setFrame(animation: StringName, index: int, texture: Texture2D | null, duration?: float): void;
}
export declare class StandardMaterial3D extends BaseMaterial3D {
}
export declare class StaticBody2D extends PhysicsBody2D {
    accessor constantAngularVelocity: float;
    accessor constantLinearVelocity: Vector2;
    getConstantAngularVelocity(): float;
    getConstantLinearVelocity(): Vector2;
    getPhysicsMaterialOverride(): PhysicsMaterial | null;
    accessor physicsMaterialOverride: PhysicsMaterial | null;
    setConstantAngularVelocity(value: float): void;
    setConstantLinearVelocity(value: Vector2): void;
    setPhysicsMaterialOverride(value: PhysicsMaterial | null): void;
}
export declare class StaticBody3D extends PhysicsBody3D {
    accessor constantAngularVelocity: Vector3;
    accessor constantLinearVelocity: Vector3;
    getConstantAngularVelocity(): Vector3;
    getConstantLinearVelocity(): Vector3;
    getPhysicsMaterialOverride(): PhysicsMaterial | null;
    accessor physicsMaterialOverride: PhysicsMaterial | null;
    setConstantAngularVelocity(value: Vector3): void;
    setConstantLinearVelocity(value: Vector3): void;
    setPhysicsMaterialOverride(value: PhysicsMaterial | null): void;
}
export type StringName = string;
export declare class StyleBox extends Resource {
    accessor contentMarginBottom: float;
    accessor contentMarginLeft: float;
    accessor contentMarginRight: float;
    accessor contentMarginTop: float;
    getContentMargin(side: int): float;
    getContentMarginBottom(): float;
    getContentMarginLeft(): float;
    getContentMarginRight(): float;
    getContentMarginTop(): float;
    getMargin(side: int): float;
    getMinimumSize(): Vector2;
    getOffset(): Vector2;
    setContentMargin(side: int, value: float): void;
    setContentMarginAll(value: float): void;
    setContentMarginBottom(value: float): void;
    setContentMarginLeft(value: float): void;
    setContentMarginRight(value: float): void;
    setContentMarginTop(value: float): void;
}
export declare class StyleBoxEmpty extends StyleBox {
}
export declare class StyleBoxFlat extends StyleBox {
    accessor bgColor: Color;
    accessor borderColor: Color;
    accessor borderWidthBottom: int;
    accessor borderWidthLeft: int;
    accessor borderWidthRight: int;
    accessor borderWidthTop: int;
    accessor cornerRadiusBottomLeft: int;
    accessor cornerRadiusBottomRight: int;
    accessor cornerRadiusTopLeft: int;
    accessor cornerRadiusTopRight: int;
    accessor drawCenter: boolean;
    accessor expandMarginBottom: float;
    accessor expandMarginLeft: float;
    accessor expandMarginRight: float;
    accessor expandMarginTop: float;
    getBgColor(): Color;
    getBorderColor(): Color;
    getBorderWidth(side: int): int;
    getBorderWidthBottom(): int;
    getBorderWidthLeft(): int;
    getBorderWidthRight(): int;
    getBorderWidthTop(): int;
    getCornerRadius(corner: int): int;
    getCornerRadiusBottomLeft(): int;
    getCornerRadiusBottomRight(): int;
    getCornerRadiusTopLeft(): int;
    getCornerRadiusTopRight(): int;
    getExpandMargin(side: int): float;
    getExpandMarginBottom(): float;
    getExpandMarginLeft(): float;
    getExpandMarginRight(): float;
    getExpandMarginTop(): float;
    getShadowColor(): Color;
    getShadowOffset(): Vector2;
    getShadowSize(): int;
    isDrawCenterEnabled(): boolean;
    setBgColor(value: Color): void;
    setBorderColor(value: Color): void;
    setBorderWidth(side: int, value: int): void;
    setBorderWidthAll(value: int): void;
    setBorderWidthBottom(value: int): void;
    setBorderWidthLeft(value: int): void;
    setBorderWidthRight(value: int): void;
    setBorderWidthTop(value: int): void;
    setCornerRadius(corner: int, value: int): void;
    setCornerRadiusAll(value: int): void;
    setCornerRadiusBottomLeft(value: int): void;
    setCornerRadiusBottomRight(value: int): void;
    setCornerRadiusTopLeft(value: int): void;
    setCornerRadiusTopRight(value: int): void;
    setDrawCenter(value: boolean): void;
    setExpandMargin(side: int, value: float): void;
    setExpandMarginAll(value: float): void;
    setExpandMarginBottom(value: float): void;
    setExpandMarginLeft(value: float): void;
    setExpandMarginRight(value: float): void;
    setExpandMarginTop(value: float): void;
    setShadowColor(value: Color): void;
    setShadowOffset(value: Vector2): void;
    setShadowSize(value: int): void;
    accessor shadowColor: Color;
    accessor shadowOffset: Vector2;
    accessor shadowSize: int;
}
export declare class StyleBoxLine extends StyleBox {
    accessor color: Color;
    getColor(): Color;
    getThickness(): int;
    isVertical(): boolean;
    setColor(value: Color): void;
    setThickness(value: int): void;
    setVertical(value: boolean): void;
    accessor thickness: int;
    accessor vertical: boolean;
}
export declare class StyleBoxTexture extends StyleBox {
    accessor drawCenter: boolean;
    accessor expandMarginBottom: float;
    accessor expandMarginLeft: float;
    accessor expandMarginRight: float;
    accessor expandMarginTop: float;
    getExpandMargin(side: int): float;
    getExpandMarginBottom(): float;
    getExpandMarginLeft(): float;
    getExpandMarginRight(): float;
    getExpandMarginTop(): float;
    getTexture(): Texture2D | null;
    getTextureMargin(side: int): float;
    getTextureMarginBottom(): float;
    getTextureMarginLeft(): float;
    getTextureMarginRight(): float;
    getTextureMarginTop(): float;
    isDrawCenterEnabled(): boolean;
    setDrawCenter(value: boolean): void;
    setExpandMargin(side: int, value: float): void;
    setExpandMarginAll(value: float): void;
    setExpandMarginBottom(value: float): void;
    setExpandMarginLeft(value: float): void;
    setExpandMarginRight(value: float): void;
    setExpandMarginTop(value: float): void;
    setTexture(value: Texture2D | null): void;
    setTextureMargin(side: int, value: float): void;
    setTextureMarginAll(value: float): void;
    setTextureMarginBottom(value: float): void;
    setTextureMarginLeft(value: float): void;
    setTextureMarginRight(value: float): void;
    setTextureMarginTop(value: float): void;
    accessor texture: Texture2D | null;
    accessor textureMarginBottom: float;
    accessor textureMarginLeft: float;
    accessor textureMarginRight: float;
    accessor textureMarginTop: float;
}
export declare class SubViewport extends Viewport {
    getSize(): Vector2i;
    getVisibleRect(): Rect2;
    setSize(value: Vector2i): void;
    accessor size: Vector2i;
}
export declare class SurfaceTool extends RefCounted {
    addIndex(index: int): void;
    addTriangleFan(vertices: readonly Vector3[], uvs?: readonly Vector2[], colors?: readonly Color[], uv2s?: readonly Vector2[], normals?: readonly Vector3[], tangents?: readonly Plane[]): void;
    addVertex(vertex: Vector3): void;
    appendFrom(existing: Mesh, surface: int, transform: Transform3D): void;
    begin(primitive: int): void;
    clear(): void;
    commit(existing?: ArrayMesh | null): ArrayMesh;
    commitToArrays(): MeshArrays;
    createFrom(existing: Mesh, surface: int): void;
    createFromArrays(arrays: readonly unknown[], primitiveType?: int): void;
    deindex(): void;
    generateNormals(flip?: boolean): void;
    generateTangents(): void;
    getAabb(): AABB;
    getPrimitiveType(): int;
    index(): void;
    setColor(color: Color): void;
    setMaterial(material: Material | null): void;
    setNormal(normal: Vector3): void;
    setSmoothGroup(index: int): void;
    setTangent(tangent: Plane): void;
    setUv(uv: Vector2): void;
    setUv2(uv2: Vector2): void;
}
export declare class SystemFont extends Font {
    accessor fontItalic: boolean;
    accessor fontNames: PackedStringArray;
    accessor fontWeight: int;
    getFontItalic(): boolean;
    getFontNames(): PackedStringArray;
    getFontWeight(): int;
    setFontItalic(value: boolean): void;
    setFontNames(value: PackedStringArray): void;
    setFontWeight(value: int): void;
}
export declare const TAU: number;
export declare const TYPE_AABB = 16;
export declare const TYPE_ARRAY = 28;
export declare const TYPE_BASIS = 17;
export declare const TYPE_BOOL = 1;
export declare const TYPE_CALLABLE = 25;
export declare const TYPE_COLOR = 20;
export declare const TYPE_DICTIONARY = 27;
export declare const TYPE_FLOAT = 3;
export declare const TYPE_INT = 2;
export declare const TYPE_NIL = 0;
export declare const TYPE_NODE_PATH = 22;
export declare const TYPE_OBJECT = 24;
export declare const TYPE_PACKED_BYTE_ARRAY = 29;
export declare const TYPE_PACKED_COLOR_ARRAY = 37;
export declare const TYPE_PACKED_FLOAT32_ARRAY = 32;
export declare const TYPE_PACKED_FLOAT64_ARRAY = 33;
export declare const TYPE_PACKED_INT32_ARRAY = 30;
export declare const TYPE_PACKED_INT64_ARRAY = 31;
export declare const TYPE_PACKED_STRING_ARRAY = 34;
export declare const TYPE_PACKED_VECTOR2_ARRAY = 35;
export declare const TYPE_PACKED_VECTOR3_ARRAY = 36;
export declare const TYPE_PACKED_VECTOR4_ARRAY = 38;
export declare const TYPE_PLANE = 14;
export declare const TYPE_PROJECTION = 19;
export declare const TYPE_QUATERNION = 15;
export declare const TYPE_RECT2 = 7;
export declare const TYPE_RECT2I = 8;
export declare const TYPE_RID = 23;
export declare const TYPE_SIGNAL = 26;
export declare const TYPE_STRING = 4;
export declare const TYPE_STRING_NAME = 21;
export declare const TYPE_TRANSFORM2D = 11;
export declare const TYPE_TRANSFORM3D = 18;
export declare const TYPE_VECTOR2 = 5;
export declare const TYPE_VECTOR2I = 6;
export declare const TYPE_VECTOR3 = 9;
export declare const TYPE_VECTOR3I = 10;
export declare const TYPE_VECTOR4 = 12;
export declare const TYPE_VECTOR4I = 13;
export declare class TabBar extends Control {
    constructor();
    static readonly ALIGNMENT_CENTER = 1;
    static readonly ALIGNMENT_LEFT = 0;
    static readonly ALIGNMENT_RIGHT = 2;
    static readonly CLOSE_BUTTON_SHOW_ACTIVE_ONLY = 1;
    static readonly CLOSE_BUTTON_SHOW_ALWAYS = 2;
    static readonly CLOSE_BUTTON_SHOW_NEVER = 0;
    addTab(title?: string, icon?: Texture2D | null): void;
    clearTabs(): void;
    accessor clipTabs: boolean;
    get currentTab(): int;
    set currentTab(index: int);
    accessor deselectEnabled: boolean;
    get(name: string): unknown;
    getClipTabs(): boolean;
    getCurrentTab(): int;
    getDeselectEnabled(): boolean;
    getMaxTabWidth(): int;
    getPreviousTab(): int;
    getSelectWithRmb(): boolean;
    getTabAlignment(): int;
    getTabCloseDisplayPolicy(): int;
    getTabCount(): int;
    getTabIcon(index: int): Texture2D | null;
    getTabMetadata(index: int): unknown;
    getTabTitle(index: int): string;
    getTabTooltip(index: int): string;
    isTabDisabled(index: int): boolean;
    isTabHidden(index: int): boolean;
    accessor maxTabWidth: int;
    moveTab(from: int, to: int): void;
    removeTab(index: int): void;
    selectNextAvailable(): boolean;
    selectPreviousAvailable(): boolean;
    accessor selectWithRmb: boolean;
    setClipTabs(value: boolean): void;
    setCurrentTab(value: int): void;
    setDeselectEnabled(value: boolean): void;
    setMaxTabWidth(value: int): void;
    setSelectWithRmb(value: boolean): void;
    setTabAlignment(value: int): void;
    setTabCloseDisplayPolicy(value: int): void;
    setTabCount(value: int): void;
    setTabDisabled(index: int, disabled: boolean): void;
    setTabHidden(index: int, hidden: boolean): void;
    setTabIcon(index: int, icon: Texture2D | null): void;
    setTabMetadata(index: int, metadata: unknown): void;
    setTabTitle(index: int, title: string): void;
    setTabTooltip(index: int, tooltip: string): void;
    accessor tabAlignment: int;
    get tabChanged(): Signal<[
        tab: int
    ]>;
    get tabClicked(): Signal<[
        tab: int
    ]>;
    accessor tabCloseDisplayPolicy: int;
    get tabClosePressed(): Signal<[
        tab: int
    ]>;
    get tabCount(): int;
    set tabCount(count: int);
    get tabHovered(): Signal<[
        tab: int
    ]>;
    get tabRmbClicked(): Signal<[
        tab: int
    ]>;
    get tabSelected(): Signal<[
        tab: int
    ]>;
}
export declare class TabContainer extends Container {
    constructor();
    static readonly POSITION_BOTTOM = 1;
    static readonly POSITION_TOP = 0;
    areTabsVisible(): boolean;
    get clipTabs(): boolean;
    set clipTabs(value: boolean);
    get currentTab(): int;
    set currentTab(value: int);
    get deselectEnabled(): boolean;
    set deselectEnabled(value: boolean);
    getClipTabs(): boolean;
    getCurrentTab(): int;
    getCurrentTabControl(): Control | null;
    getDeselectEnabled(): boolean;
    getPreviousTab(): int;
    getTabAlignment(): int;
    getTabBar(): TabBar;
    getTabControl(index: int): Control | null;
    getTabCount(): int;
    getTabIcon(index: int): Texture2D | null;
    getTabIdxFromControl(control: Control): int;
    getTabMetadata(index: int): unknown;
    getTabTitle(index: int): string;
    getTabTooltip(index: int): string;
    getTabsPosition(): int;
    getUseHiddenTabsForMinSize(): boolean;
    isTabDisabled(index: int): boolean;
    isTabHidden(index: int): boolean;
    selectNextAvailable(): boolean;
    selectPreviousAvailable(): boolean;
    setClipTabs(value: boolean): void;
    setCurrentTab(value: int): void;
    setDeselectEnabled(value: boolean): void;
    setTabAlignment(value: int): void;
    setTabDisabled(index: int, disabled: boolean): void;
    setTabHidden(index: int, hidden: boolean): void;
    setTabIcon(index: int, icon: Texture2D | null): void;
    setTabMetadata(index: int, metadata: unknown): void;
    setTabTitle(index: int, title: string): void;
    setTabTooltip(index: int, tooltip: string): void;
    setTabsPosition(value: int): void;
    setTabsVisible(value: boolean): void;
    setUseHiddenTabsForMinSize(value: boolean): void;
    get tabAlignment(): int;
    set tabAlignment(value: int);
    get tabChanged(): Signal<[
        tab: int
    ]>;
    get tabClicked(): Signal<[
        tab: int
    ]>;
    get tabHovered(): Signal<[
        tab: int
    ]>;
    get tabSelected(): Signal<[
        tab: int
    ]>;
    accessor tabsPosition: int;
    accessor tabsVisible: boolean;
    accessor useHiddenTabsForMinSize: boolean;
}
export declare class TextEdit extends TextLines {
    constructor();
    static readonly LINE_WRAPPING_BOUNDARY = 1;
    static readonly LINE_WRAPPING_NONE = 0;
    get caretChanged(): Signal;
    accessor editable: boolean;
    getLineHeight(): int;
    getLineWrappingMode(): int;
    getPlaceholder(): string;
    getTabInputMode(): boolean;
    getText(): string;
    getVScroll(): float;
    isEditable(): boolean;
    isFitContentHeightEnabled(): boolean;
    accessor placeholderText: string;
    accessor scrollFitContentHeight: boolean;
    get scrollVertical(): float;
    set scrollVertical(line: float);
    setEditable(value: boolean): void;
    setFitContentHeightEnabled(value: boolean): void;
    setLineWrappingMode(value: int): void;
    setPlaceholder(value: string): void;
    setTabInputMode(value: boolean): void;
    setText(value: string): void;
    setVScroll(value: float): void;
    accessor tabInputMode: boolean;
    accessor text: string;
    get textChanged(): Signal;
    get textSet(): Signal;
    accessor wrapMode: int;
}
declare abstract class TextLines extends Control {
    clear(): void;
    deleteSelection(): void;
    deselect(): void;
    getCaretColumn(): int;
    getCaretLine(): int;
    getLine(line: int): string;
    getLineCount(): int;
    getSelectedText(): string;
    getSelectionFromColumn(): int;
    getSelectionFromLine(): int;
    getSelectionToColumn(): int;
    getSelectionToLine(): int;
    hasSelection(): boolean;
    insertLineAt(line: int, text: string): void;
    insertText(text: string, line: int, column: int): void;
    insertTextAtCaret(text: string): void;
    removeLineAt(line: int): void;
    removeText(fromLine: int, fromColumn: int, toLine: int, toColumn: int): void;
    select(originLine: int, originColumn: int, caretLine: int, caretColumn: int): void;
    selectAll(): void;
    setCaretColumn(column: int): void;
    setCaretLine(line: int): void;
    setLine(line: int, newText: string): void;
    abstract text: string;
}
export declare const TextServer: Readonly<{
    AUTOWRAP_OFF: 0;
    AUTOWRAP_ARBITRARY: 1;
    AUTOWRAP_WORD: 2;
    AUTOWRAP_WORD_SMART: 3;
    OVERRUN_NO_TRIMMING: 0;
    OVERRUN_TRIM_CHAR: 1;
    OVERRUN_TRIM_WORD: 2;
    OVERRUN_TRIM_ELLIPSIS: 3;
    OVERRUN_TRIM_WORD_ELLIPSIS: 4;
}>;
export declare class Texture2D extends Resource {
    getHeight(): int;
    getImage(): Image | null;
    getSize(): Vector2;
    getWidth(): int;
}
export declare class TextureButton extends BaseButton {
    static readonly STRETCH_KEEP = 2;
    static readonly STRETCH_KEEP_ASPECT = 4;
    static readonly STRETCH_KEEP_ASPECT_CENTERED = 5;
    static readonly STRETCH_KEEP_ASPECT_COVERED = 6;
    static readonly STRETCH_KEEP_CENTERED = 3;
    static readonly STRETCH_SCALE = 0;
    static readonly STRETCH_TILE = 1;
    accessor flipH: boolean;
    accessor flipV: boolean;
    getIgnoreTextureSize(): boolean;
    getStretchMode(): int;
    getTextureDisabled(): Texture2D | null;
    getTextureFocused(): Texture2D | null;
    getTextureHover(): Texture2D | null;
    getTextureNormal(): Texture2D | null;
    getTexturePressed(): Texture2D | null;
    accessor ignoreTextureSize: boolean;
    isFlippedH(): boolean;
    isFlippedV(): boolean;
    setFlipH(value: boolean): void;
    setFlipV(value: boolean): void;
    setIgnoreTextureSize(value: boolean): void;
    setStretchMode(value: int): void;
    setTextureDisabled(value: Texture2D | null): void;
    setTextureFocused(value: Texture2D | null): void;
    setTextureHover(value: Texture2D | null): void;
    setTextureNormal(value: Texture2D | null): void;
    setTexturePressed(value: Texture2D | null): void;
    accessor stretchMode: int;
    accessor textureDisabled: Texture2D | null;
    accessor textureFocused: Texture2D | null;
    accessor textureHover: Texture2D | null;
    accessor textureNormal: Texture2D | null;
    accessor texturePressed: Texture2D | null;
}
export declare class TextureRect extends Control {
    constructor();
    static readonly EXPAND_FIT_HEIGHT = 4;
    static readonly EXPAND_FIT_HEIGHT_PROPORTIONAL = 5;
    static readonly EXPAND_FIT_WIDTH = 2;
    static readonly EXPAND_FIT_WIDTH_PROPORTIONAL = 3;
    static readonly EXPAND_IGNORE_SIZE = 1;
    static readonly EXPAND_KEEP_SIZE = 0;
    static readonly STRETCH_KEEP = 2;
    static readonly STRETCH_KEEP_ASPECT = 4;
    static readonly STRETCH_KEEP_ASPECT_CENTERED = 5;
    static readonly STRETCH_KEEP_ASPECT_COVERED = 6;
    static readonly STRETCH_KEEP_CENTERED = 3;
    static readonly STRETCH_SCALE = 0;
    static readonly STRETCH_TILE = 1;
    accessor expandMode: int;
    accessor flipH: boolean;
    accessor flipV: boolean;
    getExpandMode(): int;
    getStretchMode(): int;
    getTexture(): Texture2D | null;
    isFlippedH(): boolean;
    isFlippedV(): boolean;
    setExpandMode(value: int): void;
    setFlipH(value: boolean): void;
    setFlipV(value: boolean): void;
    setStretchMode(value: int): void;
    setTexture(value: Texture2D | null): void;
    accessor stretchMode: int;
    accessor texture: Texture2D | null;
}
export declare class Theme extends Resource {
    clear(): void;
    clearColor(name: StringName, themeType: StringName): void;
    clearConstant(name: StringName, themeType: StringName): void;
    clearFont(name: StringName, themeType: StringName): void;
    clearFontSize(name: StringName, themeType: StringName): void;
    clearIcon(name: StringName, themeType: StringName): void;
    clearStylebox(name: StringName, themeType: StringName): void;
    clearTypeVariation(themeType: StringName): void;
    accessor defaultFont: Font | null;
    accessor defaultFontSize: int;
    getColor(name: StringName, themeType: StringName): Color;
    getColorList(themeType: StringName): string[];
    getConstant(name: StringName, themeType: StringName): int;
    getConstantList(themeType: StringName): string[];
    getDefaultFont(): Font | null;
    getDefaultFontSize(): int;
    getFont(name: StringName, themeType: StringName): Font;
    getFontList(themeType: StringName): string[];
    getFontSize(name: StringName, themeType: StringName): int;
    getFontSizeList(themeType: StringName): string[];
    getIcon(name: StringName, themeType: StringName): Texture2D;
    getIconList(themeType: StringName): string[];
    getStylebox(name: StringName, themeType: StringName): StyleBox;
    getStyleboxList(themeType: StringName): string[];
    getTypeList(): string[];
    getTypeVariationBase(themeType: StringName): StringName;
    hasColor(name: StringName, themeType: StringName): boolean;
    hasConstant(name: StringName, themeType: StringName): boolean;
    hasDefaultFont(): boolean;
    hasDefaultFontSize(): boolean;
    hasFont(name: StringName, themeType: StringName): boolean;
    hasFontSize(name: StringName, themeType: StringName): boolean;
    hasIcon(name: StringName, themeType: StringName): boolean;
    hasStylebox(name: StringName, themeType: StringName): boolean;
    isTypeVariation(themeType: StringName, baseType: StringName): boolean;
    mergeWith(other: Theme): void;
    setColor(name: StringName, themeType: StringName, value: Color): void;
    setConstant(name: StringName, themeType: StringName, value: int): void;
    setDefaultFont(value: Font | null): void;
    setDefaultFontSize(value: int): void;
    setFont(name: StringName, themeType: StringName, value: Font): void;
    setFontSize(name: StringName, themeType: StringName, value: int): void;
    setIcon(name: StringName, themeType: StringName, value: Texture2D): void;
    setStylebox(name: StringName, themeType: StringName, value: StyleBox): void;
    setTypeVariation(themeType: StringName, baseType: StringName): void;
}
declare abstract class ThemedControl extends ControlConstants {
    addThemeColorOverride(name: StringName, value: Color): void;
    addThemeConstantOverride(name: StringName, value: int): void;
    addThemeFontOverride(name: StringName, value: Font): void;
    addThemeFontSizeOverride(name: StringName, value: int): void;
    addThemeIconOverride(name: StringName, value: Texture2D): void;
    addThemeStyleboxOverride(name: StringName, value: StyleBox): void;
    beginBulkThemeOverride(this: Control): void;
    endBulkThemeOverride(this: Control): void;
    getIcon(name: StringName, themeType?: StringName): Texture2D;
    getThemeColor(name: StringName, themeType?: StringName): Color;
    getThemeConstant(name: StringName, themeType?: StringName): int;
    getThemeDefaultFont(): Font;
    getThemeDefaultFontSize(): int;
    getThemeFont(name: StringName, themeType?: StringName): Font;
    getThemeFontSize(name: StringName, themeType?: StringName): int;
    getThemeIcon(name: StringName, themeType?: StringName): Texture2D;
    getThemeStylebox(name: StringName, themeType?: StringName): StyleBox;
    hasThemeColor(name: StringName, themeType?: StringName): boolean;
    hasThemeColorOverride(name: StringName): boolean;
    hasThemeConstant(name: StringName, themeType?: StringName): boolean;
    hasThemeConstantOverride(name: StringName): boolean;
    hasThemeFont(name: StringName, themeType?: StringName): boolean;
    hasThemeFontOverride(name: StringName): boolean;
    hasThemeFontSize(name: StringName, themeType?: StringName): boolean;
    hasThemeFontSizeOverride(name: StringName): boolean;
    hasThemeIcon(name: StringName, themeType?: StringName): boolean;
    hasThemeIconOverride(name: StringName): boolean;
    hasThemeStylebox(name: StringName, themeType?: StringName): boolean;
    hasThemeStyleboxOverride(name: StringName): boolean;
    removeThemeColorOverride(name: StringName): void;
    removeThemeConstantOverride(name: StringName): void;
    removeThemeFontOverride(name: StringName): void;
    removeThemeFontSizeOverride(name: StringName): void;
    removeThemeIconOverride(name: StringName): void;
    removeThemeStyleboxOverride(name: StringName): void;
}
declare abstract class ThemedWindow extends Viewport {
    getThemeColor(name: StringName, themeType?: StringName): Color;
    getThemeConstant(name: StringName, themeType?: StringName): int;
    getThemeFont(name: StringName, themeType?: StringName): Font;
    getThemeFontSize(name: StringName, themeType?: StringName): int;
    getThemeIcon(name: StringName, themeType?: StringName): Texture2D;
    getThemeStylebox(name: StringName, themeType?: StringName): StyleBox;
}
export declare const Time: {
    getTicksMsec: () => int;
    getTicksUsec: () => int;
    getUnixTimeFromSystem: () => float;
};
export declare class Timer extends Node {
    static readonly TIMER_PROCESS_IDLE = 1;
    static readonly TIMER_PROCESS_PHYSICS = 0;
    accessor autostart: boolean;
    getTimeLeft(): float;
    getTimerProcessCallback(): int;
    getWaitTime(): float;
    hasAutostart(): boolean;
    accessor ignoreTimeScale: boolean;
    isIgnoringTimeScale(): boolean;
    isOneShot(): boolean;
    isPaused(): boolean;
    isStopped(): boolean;
    accessor oneShot: boolean;
    accessor paused: boolean;
    accessor processCallback: int;
    setAutostart(value: boolean): void;
    setIgnoreTimeScale(value: boolean): void;
    setOneShot(value: boolean): void;
    setPaused(value: boolean): void;
    setTimerProcessCallback(value: int): void;
    setWaitTime(value: float): void;
    start(seconds?: float): void;
    stop(): void;
    get timeLeft(): float;
    get timeout(): Signal;
    accessor waitTime: float;
}
export declare class TorusMesh extends PrimitiveMesh {
    getInnerRadius(): float;
    getOuterRadius(): float;
    getRingSegments(): int;
    getRings(): int;
    accessor innerRadius: float;
    accessor outerRadius: float;
    accessor ringSegments: int;
    accessor rings: int;
    setInnerRadius(value: float): void;
    setOuterRadius(value: float): void;
    setRingSegments(value: int): void;
    setRings(value: int): void;
}
export declare class Transform2D extends MathValue {
    constructor(from?: Transform2D);
    constructor(rotation: number, position: Vector2);
    constructor(rotation: number, scale: Vector2, skew: number, position: Vector2);
    constructor(x: Vector2, y: Vector2, origin: Vector2);
    static readonly FLIP_X: Transform2D;
    static readonly FLIP_Y: Transform2D;
    static readonly IDENTITY: Transform2D;
    affineInverse(): Transform2D;
    basisXform(v: Vector2): Vector2;
    basisXformInv(v: Vector2): Vector2;
    determinant(): number;
    div(by: number): Transform2D;
    static fromArray(numbers: readonly number[]): Transform2D;
    getOrigin(): Vector2;
    getRotation(): number;
    getScale(): Vector2;
    getSkew(): number;
    interpolateWith(to: Transform2D, weight: number): Transform2D;
    inverse(): Transform2D;
    isConformal(): boolean;
    lookingAt(target?: Vector2): Transform2D;
    mul(point: Vector2): Vector2;
    mul(rect: Rect2): Rect2;
    mul(points: readonly Vector2[]): Vector2[];
    mul(by: Transform2D | number): Transform2D;
    readonly origin: Vector2;
    orthonormalized(): Transform2D;
    rotated(angle: number): Transform2D;
    rotatedLocal(angle: number): Transform2D;
    scaled(scale: Vector2): Transform2D;
    scaledLocal(scale: Vector2): Transform2D;
    toArray(): number[];
    toString(): string;
    translated(offset: Vector2): Transform2D;
    translatedLocal(offset: Vector2): Transform2D;
    withOrigin(origin: Vector2): Transform2D;
    withX(x: Vector2): Transform2D;
    withY(y: Vector2): Transform2D;
    readonly x: Vector2;
    readonly y: Vector2;
}
export declare class Transform3D extends MathValue {
    constructor(from?: Transform3D | Columns2);
    constructor(basis: Basis, origin?: Vector3);
    constructor(x: Vector3, y: Vector3, z: Vector3, origin: Vector3);
    static readonly FLIP_X: Transform3D;
    static readonly FLIP_Y: Transform3D;
    static readonly FLIP_Z: Transform3D;
    static readonly IDENTITY: Transform3D;
    affineInverse(): Transform3D;
    readonly basis: Basis;
    div(by: number): Transform3D;
    equals(other: unknown): boolean;
    static fromArray(numbers: readonly number[]): Transform3D;
    interpolateWith(to: Transform3D, weight: number): Transform3D;
    inverse(): Transform3D;
    lookingAt(target: Vector3, up?: Vector3, useModelFront?: boolean): Transform3D;
    mul(point: Vector3): Vector3;
    mul(box: AABB): AABB;
    mul(plane: Plane): Plane;
    mul(points: readonly Vector3[]): Vector3[];
    mul(by: Transform3D | number): Transform3D;
    readonly origin: Vector3;
    orthonormalized(): Transform3D;
    rotated(axis: Vector3, angle: number): Transform3D;
    rotatedLocal(axis: Vector3, angle: number): Transform3D;
    scaled(scale: Vector3): Transform3D;
    scaledLocal(scale: Vector3): Transform3D;
    toArray(): number[];
    toString(): string;
    translated(offset: Vector3): Transform3D;
    translatedLocal(offset: Vector3): Transform3D;
    withBasis(basis: Basis): Transform3D;
    withOrigin(origin: Vector3): Transform3D;
}
export declare class Tree extends TreeSignals {
    constructor();
    static readonly DROP_MODE_DISABLED = 0;
    static readonly DROP_MODE_INBETWEEN = 2;
    static readonly DROP_MODE_ON_ITEM = 1;
    static readonly SELECT_MULTI = 2;
    static readonly SELECT_ROW = 1;
    static readonly SELECT_SINGLE = 0;
    accessor allowReselect: boolean;
    accessor allowRmbSelect: boolean;
    accessor allowSearch: boolean;
    areColumnTitlesVisible(): boolean;
    clear(): void;
    accessor columnTitlesVisible: boolean;
    get columns(): int;
    set columns(count: int);
    createItem(parent?: TreeItem | null, index?: int): TreeItem;
    deselectAll(): void;
    accessor dropModeFlags: int;
    editSelected(forceEdit?: boolean): boolean;
    accessor enableRecursiveFolding: boolean;
    ensureCursorIsVisible(): void;
    getAllowReselect(): boolean;
    getAllowRmbSelect(): boolean;
    getAllowSearch(): boolean;
    getButtonIdAtPosition(position: Vector2): int;
    getColumnAtPosition(position: Vector2): int;
    getColumnExpandRatio(column: int): int;
    getColumnTitle(column: int): string;
    getColumnTitleAlignment(column: int): int;
    getColumnWidth(column: int): int;
    getColumns(): int;
    getDropModeFlags(): int;
    getDropSectionAtPosition(position: Vector2): int;
    getEdited(): TreeItem | null;
    getEditedColumn(): int;
    getItemAreaRect(item: TreeItem, column?: int): Rect2;
    getItemAtPosition(position: Vector2): TreeItem | null;
    getNextSelected(from: TreeItem | null): TreeItem | null;
    getRoot(): TreeItem | null;
    getScroll(): Vector2;
    getSelectMode(): int;
    getSelected(): TreeItem | null;
    getSelectedColumn(): int;
    accessor hideFolding: boolean;
    accessor hideRoot: boolean;
    isColumnClippingContent(column: int): boolean;
    isColumnExpanding(column: int): boolean;
    isFoldingHidden(): boolean;
    isHScrollEnabled(): boolean;
    isRecursiveFoldingEnabled(): boolean;
    isRootHidden(): boolean;
    isVScrollEnabled(): boolean;
    accessor scrollHorizontalEnabled: boolean;
    scrollToItem(item: TreeItem, centerOnItem?: boolean): void;
    accessor scrollVerticalEnabled: boolean;
    accessor selectMode: int;
    setAllowReselect(value: boolean): void;
    setAllowRmbSelect(value: boolean): void;
    setAllowSearch(value: boolean): void;
    setColumnClipContent(column: int, clips: boolean): void;
    setColumnCustomMinimumWidth(column: int, width: int): void;
    setColumnExpand(column: int, expands: boolean): void;
    setColumnExpandRatio(column: int, ratio: int): void;
    setColumnTitle(column: int, title: string): void;
    setColumnTitleAlignment(column: int, titleAlignment: int): void;
    setColumnTitlesVisible(value: boolean): void;
    setColumns(value: int): void;
    setDropModeFlags(value: int): void;
    setEnableRecursiveFolding(value: boolean): void;
    setHScrollEnabled(value: boolean): void;
    setHideFolding(value: boolean): void;
    setHideRoot(value: boolean): void;
    setSelectMode(value: int): void;
    setSelected(item: TreeItem, column: int): void;
    setVScrollEnabled(value: boolean): void;
}
export declare class TreeItem extends TreeItemCells {
    addChild(child: TreeItem): void;
    callRecursive(method: string, ...args: unknown[]): void;
    accessor collapsed: boolean;
    createChild(index?: int): TreeItem;
    accessor customMinimumHeight: int;
    deselect(column: int): void;
    accessor disableFolding: boolean;
    getChild(index: int): TreeItem;
    getChildCount(): int;
    getChildren(): TreeItem[];
    getCustomMinimumHeight(): int;
    getFirstChild(): TreeItem | null;
    getIndex(): int;
    getNext(): TreeItem | null;
    getNextInTree(wrap?: boolean): TreeItem | null;
    getNextVisible(wrap?: boolean): TreeItem | null;
    getParent(): TreeItem | null;
    getPrev(): TreeItem | null;
    getPrevInTree(wrap?: boolean): TreeItem | null;
    getPrevVisible(wrap?: boolean): TreeItem | null;
    getTree(): Tree | null;
    isAnyCollapsed(onlyVisible?: boolean): boolean;
    isCollapsed(): boolean;
    isFoldingDisabled(): boolean;
    isSelected(column: int): boolean;
    isVisible(): boolean;
    isVisibleInTree(): boolean;
    moveAfter(item: TreeItem): void;
    moveBefore(item: TreeItem): void;
    propagateCheck(column: int, emitSignal?: boolean): void;
    removeChild(child: TreeItem): void;
    select(column: int): void;
    setCollapsed(value: boolean): void;
    setCollapsedRecursive(collapsed: boolean): void;
    setCustomMinimumHeight(value: int): void;
    setDisableFolding(value: boolean): void;
    setVisible(value: boolean): void;
    uncollapseTree(): void;
    accessor visible: boolean;
}
declare abstract class TreeItemCells extends GodotObject {
    static readonly CELL_MODE_CHECK = 1;
    static readonly CELL_MODE_ICON = 3;
    static readonly CELL_MODE_RANGE = 2;
    static readonly CELL_MODE_STRING = 0;
    addButton(column: int, texture: Texture2D | null, id?: int, disabled?: boolean, tooltipText?: string): void;
    clearButtons(): void;
    clearCustomBgColor(column: int): void;
    clearCustomColor(column: int): void;
    eraseButton(column: int, buttonIndex: int): void;
    getButton(column: int, buttonIndex: int): Texture2D | null;
    getButtonById(column: int, id: int): int;
    getButtonColor(column: int, buttonIndex: int): Color;
    getButtonCount(column: int): int;
    getButtonId(column: int, buttonIndex: int): int;
    getButtonTooltipText(column: int, buttonIndex: int): string;
    getCellMode(column: int): int;
    getCustomBgColor(column: int): Color;
    getCustomColor(column: int): Color;
    getIcon(column: int): Texture2D | null;
    getIconMaxWidth(column: int): int;
    getIconModulate(column: int): Color;
    getMetadata(column: int): unknown;
    getRange(column: int): float;
    getSuffix(column: int): string;
    getText(column: int): string;
    getTextAlignment(column: int): int;
    getTooltipText(column: int): string;
    isButtonDisabled(column: int, buttonIndex: int): boolean;
    isChecked(column: int): boolean;
    isEditable(column: int): boolean;
    isIndeterminate(column: int): boolean;
    isSelectable(column: int): boolean;
    setButton(column: int, buttonIndex: int, texture: Texture2D | null): void;
    setButtonColor(column: int, buttonIndex: int, color: Color): void;
    setButtonDisabled(column: int, buttonIndex: int, disabled: boolean): void;
    setButtonTooltipText(column: int, buttonIndex: int, tooltip: string): void;
    setCellMode(column: int, mode: int): void;
    setChecked(column: int, checked: boolean): void;
    setCustomBgColor(column: int, color: Color, justOutline?: boolean): void;
    setCustomColor(column: int, color: Color): void;
    setEditable(column: int, editable: boolean): void;
    setIcon(column: int, icon: Texture2D | null): void;
    setIconMaxWidth(column: int, iconMaxWidth: int): void;
    setIconModulate(column: int, iconModulate: Color): void;
    setIndeterminate(column: int, indeterminate: boolean): void;
    setMetadata(column: int, metadata: unknown): void;
    setRange(column: int, value: float): void;
    setRangeConfig(column: int, min: float, max: float, step: float): void;
    setSelectable(column: int, selectable: boolean): void;
    setSuffix(column: int, suffix: string): void;
    setText(column: int, text: string): void;
    setTextAlignment(column: int, alignment: int): void;
    setTooltipText(column: int, tooltip: string): void;
}
declare abstract class TreeSignals extends Control {
    get buttonClicked(): Signal<[
        item: TreeItem,
        column: int,
        id: int,
        mouseButtonIndex: int
    ]>;
    get cellSelected(): Signal;
    get checkPropagatedToItem(): Signal<[
        item: TreeItem,
        column: int
    ]>;
    get columnTitleClicked(): Signal<[
        column: int,
        mouseButtonIndex: int
    ]>;
    get emptyClicked(): Signal<[
        atPosition: Vector2,
        mouseButtonIndex: int
    ]>;
    get itemActivated(): Signal;
    get itemCollapsed(): Signal<[
        item: TreeItem
    ]>;
    get itemEdited(): Signal;
    get itemMouseSelected(): Signal<[
        mousePosition: Vector2,
        mouseButtonIndex: int
    ]>;
    get itemSelected(): Signal;
    get multiSelected(): Signal<[
        item: TreeItem,
        column: int,
        selected: boolean
    ]>;
    get nothingSelected(): Signal;
}
export declare class TriangleMesh extends RefCounted {
    createFromFaces(faces: PackedVector3Array): boolean;
    getFaces(): PackedVector3Array;
    intersectRay(begin: Vector3, dir: Vector3): Map<string, unknown>;
    intersectSegment(begin: Vector3, end: Vector3): Map<string, unknown>;
}
export declare class Tween extends RefCounted {
    protected constructor();
    static readonly EASE_IN = 0;
    static readonly EASE_IN_OUT = 2;
    static readonly EASE_OUT = 1;
    static readonly EASE_OUT_IN = 3;
    static readonly TRANS_BACK = 10;
    static readonly TRANS_BOUNCE = 9;
    static readonly TRANS_CIRC = 8;
    static readonly TRANS_CUBIC = 7;
    static readonly TRANS_ELASTIC = 6;
    static readonly TRANS_EXPO = 5;
    static readonly TRANS_LINEAR = 0;
    static readonly TRANS_QUAD = 4;
    static readonly TRANS_QUART = 3;
    static readonly TRANS_QUINT = 2;
    static readonly TRANS_SINE = 1;
    static readonly TRANS_SPRING = 11;
    static readonly TWEEN_PAUSE_BOUND = 0;
    static readonly TWEEN_PAUSE_PROCESS = 2;
    static readonly TWEEN_PAUSE_STOP = 1;
    static readonly TWEEN_PROCESS_IDLE = 1;
    static readonly TWEEN_PROCESS_PHYSICS = 0;
    bindNode(node: Node): this;
    chain(): this;
    customStep(delta: float): boolean;
    get finished(): Signal;
    getLoopsLeft(): int;
    getTotalElapsedTime(): float;
    hasTweeners(): boolean;
    static interpolateValue<Value>(initial: Value, delta: Value, elapsed: float, duration: float, transition: int, ease: int): Value;
    isRunning(): boolean;
    isValid(): boolean;
    kill(): void;
    get loopFinished(): Signal<[
        loopCount: int
    ]>;
    parallel(): this;
    pause(): void;
    play(): void;
    setEase(ease: int): this;
    setIgnoreTimeScale(ignore?: boolean): this;
    setLoops(loops?: int): this;
    setParallel(parallel?: boolean): this;
    setPauseMode(mode: int): this;
    setProcessMode(mode: int): this;
    setSpeedScale(speed: float): this;
    setTrans(transition: int): this;
    get stepFinished(): Signal<[
        index: int
    ]>;
    stop(): void;
    tweenCallback(callback: Callable): CallbackTweener;
    tweenInterval(seconds: float): IntervalTweener;
    tweenMethod(method: Callable, from: unknown, to: unknown, duration: float): MethodTweener;
    tweenProperty(object: GodotObject, property: NodePath, finalValue: unknown, duration: float): PropertyTweener;
}
export declare class Tweener extends RefCounted {
    protected constructor();
    protected apply(_share: number): boolean;
    protected delay: number;
    get finished(): Signal;
}
export declare class VBoxContainer extends BoxContainer {
    constructor();
}
export declare const VERTICAL_ALIGNMENT_BOTTOM = 2;
export declare const VERTICAL_ALIGNMENT_CENTER = 1;
export declare const VERTICAL_ALIGNMENT_FILL = 3;
export declare const VERTICAL_ALIGNMENT_TOP = 0;
export declare class VFlowContainer extends FlowContainer {
    constructor();
}
export declare class VScrollBar extends ScrollBar {
    constructor();
}
export declare class VSeparator extends Separator {
}
export declare class VSlider extends Slider {
    constructor();
}
export declare class VSplitContainer extends SplitContainer {
    constructor();
}
declare const ValueWithNamedColors: typeof MathValue & NamedColors;
export type VariantType = number;
export declare class Vector2 extends FloatVector<Vector2> {
    constructor(from?: {
        readonly x: number;
        readonly y: number;
    });
    constructor(x: number, y: number);
    static readonly AXIS_X = 0;
    static readonly AXIS_Y = 1;
    static readonly DOWN: Vector2;
    static readonly INF: Vector2;
    static readonly LEFT: Vector2;
    static readonly ONE: Vector2;
    static readonly RIGHT: Vector2;
    static readonly UP: Vector2;
    static readonly ZERO: Vector2;
    add(other: Vector2): Vector2;
    angle(): number;
    angleTo(to: Vector2): number;
    angleToPoint(to: Vector2): number;
    aspect(): number;
    protected create(components: readonly number[]): Vector2;
    cross(other: Vector2): number;
    div(by: Vector2 | number): Vector2;
    dot(other: Vector2): number;
    equals(other: unknown): boolean;
    static fromAngle(angle: number): Vector2;
    static fromArray(numbers: readonly number[]): Vector2;
    mul(by: Vector2 | number): Vector2;
    neg(): Vector2;
    orthogonal(): Vector2;
    rotated(angle: number): Vector2;
    slerp(to: Vector2, weight: number): Vector2;
    sub(other: Vector2): Vector2;
    toArray(): number[];
    withX(x: number): Vector2;
    withY(y: number): Vector2;
    readonly x: number;
    readonly y: number;
}
export declare class Vector2i extends IntVector<Vector2i> {
    constructor(from?: {
        readonly x: number;
        readonly y: number;
    });
    constructor(x: number, y: number);
    static readonly AXIS_X = 0;
    static readonly AXIS_Y = 1;
    static readonly DOWN: Vector2i;
    static readonly LEFT: Vector2i;
    static readonly MAX: Vector2i;
    static readonly MIN: Vector2i;
    static readonly ONE: Vector2i;
    static readonly RIGHT: Vector2i;
    static readonly UP: Vector2i;
    static readonly ZERO: Vector2i;
    aspect(): number;
    protected create(components: readonly number[]): Vector2i;
    static fromArray(numbers: readonly number[]): Vector2i;
    toArray(): number[];
    withX(x: number): Vector2i;
    withY(y: number): Vector2i;
    readonly x: number;
    readonly y: number;
}
export declare class Vector3 extends FloatVector<Vector3> {
    constructor(from?: {
        readonly x: number;
        readonly y: number;
        readonly z: number;
    });
    constructor(x: number, y: number, z: number);
    static readonly AXIS_X = 0;
    static readonly AXIS_Y = 1;
    static readonly AXIS_Z = 2;
    static readonly BACK: Vector3;
    static readonly DOWN: Vector3;
    static readonly FORWARD: Vector3;
    static readonly INF: Vector3;
    static readonly LEFT: Vector3;
    static readonly MODEL_BOTTOM: Vector3;
    static readonly MODEL_FRONT: Vector3;
    static readonly MODEL_LEFT: Vector3;
    static readonly MODEL_REAR: Vector3;
    static readonly MODEL_RIGHT: Vector3;
    static readonly MODEL_TOP: Vector3;
    static readonly ONE: Vector3;
    static readonly RIGHT: Vector3;
    static readonly UP: Vector3;
    static readonly ZERO: Vector3;
    add(other: Vector3): Vector3;
    angleTo(to: Vector3): number;
    protected create(components: readonly number[]): Vector3;
    cross(other: Vector3): Vector3;
    div(by: Vector3 | number): Vector3;
    dot(other: Vector3): number;
    equals(other: unknown): boolean;
    static fromArray(numbers: readonly number[]): Vector3;
    mul(by: Vector3 | number): Vector3;
    neg(): Vector3;
    rotated(axis: Vector3, angle: number): Vector3;
    signedAngleTo(to: Vector3, axis: Vector3): number;
    slerp(to: Vector3, weight: number): Vector3;
    sub(other: Vector3): Vector3;
    toArray(): number[];
    withX(x: number): Vector3;
    withY(y: number): Vector3;
    withZ(z: number): Vector3;
    readonly x: number;
    readonly y: number;
    readonly z: number;
}
export declare class Vector3i extends IntVector<Vector3i> {
    constructor(from?: {
        readonly x: number;
        readonly y: number;
        readonly z: number;
    });
    constructor(x: number, y: number, z: number);
    static readonly AXIS_X = 0;
    static readonly AXIS_Y = 1;
    static readonly AXIS_Z = 2;
    static readonly BACK: Vector3i;
    static readonly DOWN: Vector3i;
    static readonly FORWARD: Vector3i;
    static readonly LEFT: Vector3i;
    static readonly MAX: Vector3i;
    static readonly MIN: Vector3i;
    static readonly ONE: Vector3i;
    static readonly RIGHT: Vector3i;
    static readonly UP: Vector3i;
    static readonly ZERO: Vector3i;
    protected create(components: readonly number[]): Vector3i;
    static fromArray(numbers: readonly number[]): Vector3i;
    toArray(): number[];
    withX(x: number): Vector3i;
    withY(y: number): Vector3i;
    withZ(z: number): Vector3i;
    readonly x: number;
    readonly y: number;
    readonly z: number;
}
export declare class Vector4 extends FloatVector<Vector4> {
    constructor(from?: {
        readonly x: number;
        readonly y: number;
        readonly z: number;
        readonly w: number;
    });
    constructor(x: number, y: number, z: number, w: number);
    static readonly AXIS_W = 3;
    static readonly AXIS_X = 0;
    static readonly AXIS_Y = 1;
    static readonly AXIS_Z = 2;
    static readonly INF: Vector4;
    static readonly ONE: Vector4;
    static readonly ZERO: Vector4;
    protected create(components: readonly number[]): Vector4;
    dot(other: Vector4): number;
    static fromArray(numbers: readonly number[]): Vector4;
    toArray(): number[];
    readonly w: number;
    withW(w: number): Vector4;
    withX(x: number): Vector4;
    withY(y: number): Vector4;
    withZ(z: number): Vector4;
    readonly x: number;
    readonly y: number;
    readonly z: number;
}
export declare class Vector4i extends IntVector<Vector4i> {
    constructor(from?: {
        readonly x: number;
        readonly y: number;
        readonly z: number;
        readonly w: number;
    });
    constructor(x: number, y: number, z: number, w: number);
    static readonly AXIS_W = 3;
    static readonly AXIS_X = 0;
    static readonly AXIS_Y = 1;
    static readonly AXIS_Z = 2;
    static readonly MAX: Vector4i;
    static readonly MIN: Vector4i;
    static readonly ONE: Vector4i;
    static readonly ZERO: Vector4i;
    protected create(components: readonly number[]): Vector4i;
    static fromArray(numbers: readonly number[]): Vector4i;
    toArray(): number[];
    readonly w: number;
    withW(w: number): Vector4i;
    withX(x: number): Vector4i;
    withY(y: number): Vector4i;
    withZ(z: number): Vector4i;
    readonly x: number;
    readonly y: number;
    readonly z: number;
}
declare abstract class VectorBase<V extends VectorBase<V>> extends MathValue {
    abs(): V;
    add(other: V): V;
    clamp(min: V, max: V): V;
    protected abstract create(components: readonly number[]): V;
    distanceSquaredTo(to: V): number;
    distanceTo(to: V): number;
    div(by: V | number): V;
    length(): number;
    lengthSquared(): number;
    protected map(change: (component: number, axis: number) => number): V;
    max(other: V | number): V;
    maxAxisIndex(): number;
    min(other: V | number): V;
    minAxisIndex(): number;
    mul(by: V | number): V;
    neg(): V;
    sign(): V;
    snapped(step: V | number): V;
    sub(other: V): V;
    protected zip(other: V | number, combine: (a: number, b: number) => number): V;
}
export declare class Viewport extends Node {
    accessor canvasTransform: Transform2D;
    getCamera2D(): Camera2D | null;
    getCamera3D(): Camera3D | null;
    getCanvasTransform(): Transform2D;
    getMousePosition(): Vector2;
    getVisibleRect(): Rect2;
    guiGetFocusOwner(): Control | null;
    guiReleaseFocus(): void;
    isInputHandled(): boolean;
    setCanvasTransform(value: Transform2D): void;
    setInputAsHandled(): void;
    get sizeChanged(): Signal;
}
export declare class VisibleOnScreenEnabler2D extends VisibleOnScreenNotifier2D {
    static readonly ENABLE_MODE_ALWAYS = 1;
    static readonly ENABLE_MODE_INHERIT = 0;
    static readonly ENABLE_MODE_WHEN_PAUSED = 2;
    accessor enableMode: int;
    accessor enableNodePath: NodePath;
    getEnableMode(): int;
    getEnableNodePath(): NodePath;
    setEnableMode(value: int): void;
    setEnableNodePath(value: NodePath): void;
}
export declare class VisibleOnScreenNotifier2D extends Node2D {
    getRect(): Rect2;
    isOnScreen(): boolean;
    accessor rect: Rect2;
    get screenEntered(): Signal;
    get screenExited(): Signal;
    setRect(value: Rect2): void;
}
export declare class VisualInstance3D extends Node3D {
    getAabb(): AABB;
    getLayerMask(): int;
    accessor layers: int;
    setLayerMask(value: int): void;
}
type Widened<T> = T extends number ? number : T;
export declare class Window extends ThemedWindow {
    static readonly NOTIFICATION_VISIBILITY_CHANGED = 30;
    static readonly NOTIFICATION_WM_CLOSE_REQUEST = 1006;
    static readonly WINDOW_INITIAL_POSITION_ABSOLUTE = 0;
    static readonly WINDOW_INITIAL_POSITION_CENTER_MAIN_WINDOW_SCREEN = 2;
    static readonly WINDOW_INITIAL_POSITION_CENTER_OTHER_SCREEN = 3;
    static readonly WINDOW_INITIAL_POSITION_CENTER_PRIMARY_SCREEN = 1;
    static readonly WINDOW_INITIAL_POSITION_CENTER_SCREEN_WITH_KEYBOARD_FOCUS = 5;
    static readonly WINDOW_INITIAL_POSITION_CENTER_SCREEN_WITH_MOUSE_FOCUS = 4;
    _getContentsMinimumSize?(): Vector2;
    get aboutToPopup(): Signal;
    accessor alwaysOnTop: boolean;
    accessor borderless: boolean;
    childControlsChanged(): void;
    get closeRequested(): Signal;
    accessor exclusive: boolean;
    get focusEntered(): Signal;
    get focusExited(): Signal;
    getContentsMinimumSize(): Vector2;
    getInitialPosition(): int;
    getMaxSize(): Vector2i;
    getMinSize(): Vector2i;
    getPosition(): Vector2i;
    getSize(): Vector2i;
    getTheme(): Theme | null;
    getTitle(): string;
    getVisibleRect(): Rect2;
    grabFocus(): void;
    hasFocus(): boolean;
    hide(): void;
    accessor initialPosition: int;
    isAlwaysOnTop(): boolean;
    isBorderless(): boolean;
    isExclusive(): boolean;
    isPopupWindow(): boolean;
    isUnfocusable(): boolean;
    isUnresizable(): boolean;
    isVisible(): boolean;
    isWrappingControls(): boolean;
    accessor maxSize: Vector2i;
    accessor minSize: Vector2i;
    get mouseEntered(): Signal;
    get mouseExited(): Signal;
    moveToCenter(): void;
    popup(rect?: Rect2i | Rect2): void;
    popupCentered(minsize?: Vector2i | Vector2): void;
    popupCenteredClamped(minsize?: Vector2i | Vector2, fallbackRatio?: float): void;
    popupCenteredRatio(ratio?: float): void;
    popupExclusiveCentered(fromNode: Node, minsize?: Vector2i | Vector2): void;
    popupOnParent(parentRect: Rect2i | Rect2): void;
    accessor popupWindow: boolean;
    accessor position: Vector2i;
    resetSize(): void;
    setAlwaysOnTop(value: boolean): void;
    setBorderless(value: boolean): void;
    setExclusive(value: boolean): void;
    setInitialPosition(value: int): void;
    setMaxSize(value: Vector2i): void;
    setMinSize(value: Vector2i): void;
    setPopupWindow(value: boolean): void;
    setPosition(value: Vector2i): void;
    setSize(value: Vector2i): void;
    setTheme(value: Theme | null): void;
    setTitle(value: string): void;
    setUnfocusable(value: boolean): void;
    setUnresizable(value: boolean): void;
    setVisible(value: boolean): void;
    setWrapControls(value: boolean): void;
    show(): void;
    accessor size: Vector2i;
    accessor theme: Theme | null;
    accessor title: string;
    get titleChanged(): Signal;
    accessor unfocusable: boolean;
    accessor unresizable: boolean;
    get visibilityChanged(): Signal;
    accessor visible: boolean;
    accessor wrapControls: boolean;
}
export declare class World2D {
    constructor(node: Node);
    readonly directSpaceState: PhysicsDirectSpaceState2D;
    getDirectSpaceState(): PhysicsDirectSpaceState2D;
}
export declare class World3D {
    constructor(node: Node);
    readonly directSpaceState: PhysicsDirectSpaceState3D;
    getDirectSpaceState(): PhysicsDirectSpaceState3D;
}
export declare class WorldBoundaryShape2D extends Shape2D {
    accessor distance: float;
    getDistance(): float;
    getNormal(): Vector2;
    accessor normal: Vector2;
    setDistance(value: float): void;
    setNormal(value: Vector2): void;
}
export declare class WorldBoundaryShape3D extends Shape3D {
    getPlane(): Plane;
    accessor plane: Plane;
    setPlane(value: Plane): void;
}
export declare class WorldEnvironment extends Node {
    accessor environment: Environment | null;
    getEnvironment(): Environment | null;
    setEnvironment(value: Environment | null): void;
}
export declare function abs<T extends number | {
    abs(): unknown;
}>(x: T): Widened<T>;
export declare const absf: (x: number) => number;
export declare function absi(x: number): number;
export declare function acos(x: number): number;
export declare function angleDifference(from: number, to: number): number;
export declare function asin(x: number): number;
export declare const atan: (x: number) => number;
export declare const atan2: (y: number, x: number) => number;
export declare function bezierInterpolate(start: number, control1: number, control2: number, end: number, t: number): number;
export declare function ceil<T extends number | {
    ceil(): unknown;
}>(x: T): Widened<T>;
export declare const ceilf: (x: number) => number;
export declare function ceili(x: number): number;
export declare function clamp(value: number, min: number, max: number): number;
export declare function clamp<T extends {
    clamp(min: T, max: T): T;
}>(value: T, min: T, max: T): T;
export declare function clampf(value: number, min: number, max: number): number;
export declare function clampi(value: number, min: number, max: number): number;
export declare const cos: (x: number) => number;
export declare const cosh: (x: number) => number;
export declare function cubicInterpolate(from: number, to: number, pre: number, post: number, weight: number): number;
export declare function dbToLinear(db: number): number;
export declare function degToRad(degrees: number): number;
export declare function ease(x: number, curve: number): number;
export declare const exp: (x: number) => number;
export declare function exportCategory(name: string): AnyDecorator;
export declare const exportDir: MemberDecorator;
export declare function exportEnum(...choices: string[]): MemberDecorator;
export declare function exportFile(...filters: string[]): MemberDecorator;
export declare function exportFile(target: unknown, context: ExportContext): void;
export declare function exportFlags(...names: string[]): MemberDecorator;
export declare function exportGroup(name: string): AnyDecorator;
export declare const exportMultiline: MemberDecorator;
export declare function exportRange(min: float, max: float, step?: float, ...extras: string[]): MemberDecorator;
export declare function exportToolButton(text: string, icon?: string): MethodDecorator;
export declare const exportVar: MemberDecorator;
export type float = number;
export declare function floor<T extends number | {
    floor(): unknown;
}>(x: T): Widened<T>;
export declare const floorf: (x: number) => number;
export declare function floori(x: number): number;
export declare function fmod(x: number, y: number): number;
export declare function fposmod(x: number, y: number): number;
export declare function globalClass(_target: unknown, context: ClassDecoratorContext): void;
export declare function icon(path: string): (target: unknown, context: ClassDecoratorContext) => void;
export type int = number;
export declare function inverseLerp(from: number, to: number, value: number): number;
export declare function isEqualApprox(a: number, b: number): boolean;
export declare function isFinite(x: number): boolean;
export declare function isInf(x: number): boolean;
export declare function isInstanceValid(value: unknown): value is GodotObject;
export declare function isNan(x: number): boolean;
export declare function isZeroApprox(x: number): boolean;
export declare function lerp(from: number, to: number, weight: number): number;
export declare function lerp<T extends {
    lerp(to: T, weight: number): T;
}>(from: T, to: T, weight: number): T;
export declare function lerpAngle(from: number, to: number, weight: number): number;
export declare function lerpf(from: number, to: number, weight: number): number;
export declare function linearToDb(linear: number): number;
export declare function load<Kind extends Resource = Resource>(path: string): Kind;
export declare const log: (x: number) => number;
export declare const max: (...values: number[]) => number;
export declare function maxi(a: number, b: number): number;
export declare const min: (...values: number[]) => number;
export declare function mini(a: number, b: number): number;
export declare function moveToward(from: number, to: number, delta: number): number;
export declare function nearestPo2(value: number): number;
export declare function onready(path: NodePath): MemberDecorator;
export declare function pingpong(value: number, length: number): number;
export declare function posmod(x: number, y: number): number;
export declare const pow: (x: number, y: number) => number;
export declare function preload<Kind extends Resource = Resource>(path: string): Kind;
export declare function print(...values: unknown[]): void;
export declare function prints(...values: unknown[]): void;
export declare function pushError(...values: unknown[]): void;
export declare function pushWarning(...values: unknown[]): void;
export declare function radToDeg(radians: number): number;
export declare function randf(): number;
export declare function randfRange(from: number, to: number): number;
export declare function randfn(mean?: number, deviation?: number): number;
export declare function randi(): number;
export declare function randiRange(from: number, to: number): number;
export declare function randomize(): void;
export declare function remap(value: number, inStart: number, inStop: number, outStart: number, outStop: number): number;
export declare function rotateToward(from: number, to: number, delta: number): number;
export declare function round<T extends number | {
    round(): unknown;
}>(x: T): Widened<T>;
export declare function roundf(x: number): number;
export declare function seed(base: number | bigint): void;
export declare function sign<T extends number | {
    sign(): unknown;
}>(x: T): Widened<T>;
export declare function signal<Args extends unknown[] = [
]>(source?: GodotObject, name?: string): Signal<Args>;
export declare const signf: (x: number) => number;
export declare function signi(x: number): number;
export declare const sin: (x: number) => number;
export declare const sinh: (x: number) => number;
export declare function smoothstep(from: number, to: number, x: number): number;
export declare function snapped(value: number, step: number): number;
export declare function snapped<T extends {
    snapped(step: T): T;
}>(value: T, step: T | number): T;
export declare function snappedf(x: number, step: number): number;
export declare function snappedi(x: number, step: number): number;
export declare const sqrt: (x: number) => number;
export declare function stepDecimals(step: number): number;
export declare function str(...values: unknown[]): string;
export declare const tan: (x: number) => number;
export declare const tanh: (x: number) => number;
export declare function tool(_target: unknown, context: ClassDecoratorContext): void;
export declare function typeOf(value: unknown): VariantType;
export declare function wrapf(value: number, min: number, max: number): number;
export declare function wrapi(value: number, min: number, max: number): number;
export {};
export { max as maxf, };
export { min as minf, };
export { roundf as roundi, };
export { wrapf as wrap, };
