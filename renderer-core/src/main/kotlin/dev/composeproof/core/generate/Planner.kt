package dev.composeproof.core.generate

/** Decides the value for a [Site] from its type, the `--arg` values and the user's `@Generate` functions. */
internal class Planner(val classes: UserClasses, val given: GivenValues, private val providers: TypeProviders?) {
    fun plan(wanted: Site): Planned {
        val isTouched = given.touches(wanted.path)
        val site = withOrigin(wanted, isTouched)
        if (isTouched || site.origin is Origin.Generated) return planByType(site)
        // The user's own value or default is passed unchanged, so it only has to be described.
        return Planned(describe(site).infos) { site.provided }
    }

    /** Whether optional values should be left null or empty here, because a type repeats or the nesting is deep. */
    fun shouldStopNesting(site: Site): Boolean {
        val isDeep = site.owners.size >= MAX_FULL_DEPTH || site.path.count { it == '[' } >= MAX_NESTED_COLLECTIONS
        return (isDeep || site.owners.distinct().size < site.owners.size) && !given.touches(site.path)
    }

    /** A default cannot be changed in part, so if `--arg` sets a part of it, the whole value is generated. */
    private fun withOrigin(site: Site, isTouched: Boolean): Site {
        val isReplaced = isTouched && site.provided == null
        if (!isReplaced && site.origin !is Origin.Generated) return site
        return site.copy(origin = providers?.provide(site) ?: Origin.Generated)
    }

    private fun describe(site: Site): Planned {
        val opaque = Planned(site.info("other").copy(nullable = site.type.isNullable)) { null }
        if (site.owners.size >= MAX_FULL_DEPTH) return opaque
        return try {
            planByType(site)
        } catch (_: UnbuildableType) {
            opaque
        }
    }

    private fun planByType(site: Site): Planned {
        if (!site.type.isNullable) return planNonNull(site)
        if (given.isNull(site.path)) return planNull(site, isGiven = given.take(site.path) != null)
        val isTouched = given.touches(site.path)
        val isProvidedNull = site.origin is Origin.Provided && site.provided == null
        val endsHere = site.origin is Origin.Generated && !isScalar(site.type) && shouldStopNesting(site)
        if (!isTouched && (isProvidedNull || endsHere)) return planNull(site)
        return try {
            planNonNull(site).describedAs { it.copy(nullable = true) }
        } catch (problem: UnbuildableType) {
            if (isTouched || site.origin !is Origin.Generated) throw problem
            planNull(site)
        }
    }

    private fun planNull(site: Site, isGiven: Boolean = false): Planned {
        val blank = site.copy(type = site.type.copy(isNullable = false), origin = Origin.Default, owners = emptyList())
        val kind = Planner(classes, GivenValues(emptyMap()), null).describe(blank).infos.first()
        val source = site.info(kind.kind, isGiven = isGiven).source
        return Planned(kind.copy(value = "null", source = source, nullable = true)) { null }
    }

    private fun planNonNull(site: Site): Planned =
        planScalar(site) ?: planHolder(site) ?: planCollection(site) ?: planLambda(site) ?: planClass(site)

    /** Plans a value that has no text form, and so cannot be set by `--arg`. */
    fun planOpaque(site: Site, make: () -> Any?): Planned {
        if (given.take(site.path) != null) throw InvalidArgument(site.path, "a ${site.type} cannot be written as text")
        return Planned(site.info("other"), make)
    }

    private companion object {
        const val MAX_FULL_DEPTH = 5
        const val MAX_NESTED_COLLECTIONS = 3
    }
}
