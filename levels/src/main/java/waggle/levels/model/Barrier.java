package waggle.levels.model;

/** The trait of a polyline that the bee cannot cross, so that a route has to lead round it. */
public interface Barrier extends PolylineObject {}
