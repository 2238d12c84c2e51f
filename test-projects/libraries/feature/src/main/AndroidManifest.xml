<manifest xmlns:dist="http://schemas.android.com/apk/distribution">
    <dist:module dist:title="@string/feature_title">
        <dist:delivery><dist:on-demand /></dist:delivery>
        <dist:fusing dist:include="true" />
    </dist:module>
</manifest>
