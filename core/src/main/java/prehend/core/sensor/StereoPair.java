package prehend.core.sensor;

/** Two pictures taken at one time. */
public record StereoPair(GreyImage left, GreyImage right) {}
