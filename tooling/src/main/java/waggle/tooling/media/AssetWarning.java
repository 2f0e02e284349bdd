package waggle.tooling.media;

import waggle.levels.format.ProblemCode;

/**
 * Something in a usable asset that will not be shown or played as its author meant.
 *
 * @param message a phrase that follows the asset's name, and names the feature and the remedy
 */
public record AssetWarning(ProblemCode code, String message) {}
