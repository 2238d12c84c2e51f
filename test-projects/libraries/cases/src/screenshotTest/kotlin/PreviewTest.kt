package com.android.tools.screenshot

/** Stands in for the annotation of Google's library. */
annotation class PreviewTest
