package dev.roost.web.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a route that holds all the tasks, or the whole plan, of the mission {@code id} in memory. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface LoadsMission {
    /** About how much memory the route takes at its peak, attributes aside. */
    int bytesATask() default 600;
}
