package prehend.core.skill;

/**
 * Why a monitor ended a skill.
 *
 * @param modality the kind of signal that deviated most, such as "force" or "position"
 */
public record Anomaly(String modality, double value, double threshold) {}
