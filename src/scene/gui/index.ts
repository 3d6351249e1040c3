export * from "./alignment";
export { BaseButton } from "./base-button";
export { BoxContainer, HBoxContainer, VBoxContainer } from "./box-container";
export { Button } from "./button";
export { Container } from "./container";
export * from "./containers";
export { Control } from "./control";
export { Label } from "./label";
export { TextServer } from "./text-server";
