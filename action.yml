name: ComposeProof
description: Renders every Compose @Preview, fails when a pixel changes, and reports on the pull request.
branding:
  icon: image
  color: purple

inputs:
  project:
    description: The folder of the Gradle project.
    default: .
  arguments:
    description: More arguments for verify, such as --shard 1/3. Quotes group words; nothing is expanded.
    default: ""
  command:
    description: The command that starts composeproof. By default the action builds its own checkout and uses that.
    default: ""
  token:
    description: The token that writes the comment. It needs the permission to write to pull requests.
    default: ${{ github.token }}
  artifact-name:
    description: The name of the uploaded report. Each name has a comment of its own.
    default: composeproof
  comment:
    description: Whether to keep a comment on the pull request, true or false.
    default: "true"
  cache:
    description: Whether to restore and save the render cache, true or false.
    default: "true"

outputs:
  exit-code:
    description: The exit code of verify.
    value: ${{ steps.verify.outputs.exit-code }}
  report-url:
    description: Where to download the report.
    value: ${{ steps.upload.outputs.artifact-url }}

# Inputs reach the scripts only as variables, so none can become shell code.
runs:
  using: composite
  steps:
    # With its own Gradle wrapper, whichever Gradle the runner or the project has.
    - name: Build ComposeProof
      if: inputs.command == ''
      shell: bash
      working-directory: ${{ github.action_path }}
      run: npm run build

    - name: Restore the render cache
      id: restore
      if: inputs.cache == 'true'
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/composeproof-cache
        key: composeproof-${{ runner.os }}-${{ runner.arch }}-${{ inputs.artifact-name }}-${{ github.sha }}
        restore-keys: composeproof-${{ runner.os }}-${{ runner.arch }}-${{ inputs.artifact-name }}-

    - name: Verify
      id: verify
      shell: bash
      env:
        COMPOSEPROOF_CACHE_DIR: ${{ inputs.cache == 'true' && format('{0}/composeproof-cache', runner.temp) || env.COMPOSEPROOF_CACHE_DIR }}
        COMPOSEPROOF_PROJECT: ${{ inputs.project }}
        COMPOSEPROOF_ARGUMENTS: ${{ inputs.arguments }}
        COMPOSEPROOF_COMMAND: ${{ inputs.command }}
      run: node "$GITHUB_ACTION_PATH/action/verify.mjs"

    # Also after a failed verify, since the next push usually changes few of the same previews.
    - name: Save the render cache
      if: ${{ !cancelled() && inputs.cache == 'true' && steps.restore.outputs.cache-hit != 'true' }}
      continue-on-error: true
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/composeproof-cache
        key: ${{ steps.restore.outputs.cache-primary-key }}

    - name: Upload the report
      id: upload
      if: ${{ !cancelled() && steps.verify.outputs.folder != '' }}
      # A full storage quota is no reason to fail a run that passed.
      continue-on-error: true
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.artifact-name }}
        path: |
          ${{ steps.verify.outputs.folder }}/report
          ${{ steps.verify.outputs.folder }}/junit.xml
          ${{ steps.verify.outputs.folder }}/results.json
          ${{ steps.verify.outputs.folder }}/summary.md
        overwrite: true

    - name: Comment on the pull request
      if: ${{ !cancelled() && inputs.comment == 'true' }}
      shell: bash
      env:
        COMPOSEPROOF_GITHUB_TOKEN: ${{ inputs.token }}
        COMPOSEPROOF_FOLDER: ${{ steps.verify.outputs.folder }}
        COMPOSEPROOF_ARTIFACT_NAME: ${{ inputs.artifact-name }}
        COMPOSEPROOF_ARTIFACT_URL: ${{ steps.upload.outputs.artifact-url }}
      run: node "$GITHUB_ACTION_PATH/action/comment.mjs"

    - name: End as verify did
      if: ${{ !cancelled() }}
      shell: bash
      env:
        EXIT_CODE: ${{ steps.verify.outputs.exit-code }}
      run: exit "${EXIT_CODE:-1}"
